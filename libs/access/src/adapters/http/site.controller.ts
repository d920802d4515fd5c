import { Operation, Settings } from '@app/platform';
import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { type Caller, roleOf } from '../../domain/caller';
import { MeAnswer, SiteAnswer } from './account-views';
import { CurrentCaller } from './guard-routes';

/** What a client needs to know before it offers anything. */
@ApiTags('Accounts')
@Controller()
export class SiteController {
  constructor(private readonly settings: Settings) {}

  @Get('site')
  @Operation('GetSite', "The site's name, and its rules for reading and review", 'open')
  @ApiOkResponse({ type: SiteAnswer })
  site(): SiteAnswer {
    const { siteName: name, readAccess, review, apiKeys } = this.settings;
    return { name, readAccess, review, needsKey: apiKeys.length > 0 };
  }

  @Get('me')
  @Operation('GetMe', "The key's account and role", 'key')
  @ApiOkResponse({ type: MeAnswer })
  me(@CurrentCaller() caller: Caller): MeAnswer {
    return { account: caller.account, role: roleOf(caller) ?? 'reader' };
  }
}
