import { EMPTY_ANSWER, Operation, publicUrlOf, Settings, validBody } from '@app/platform';
import { Body, Controller, Delete, Get, Header, Param, Post, Req } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { AccountKeys } from '../../application/account-keys';
import type { Caller } from '../../domain/caller';
import { AcceptInvitationBody } from './account-bodies';
import {
  AcceptedInvitationAnswer,
  InvitationAnswer,
  KeysAnswer,
  NewKeyAnswer,
} from './account-views';
import { CurrentCaller } from './guard-routes';

const NeverCached = (): MethodDecorator => Header('cache-control', 'no-store');

@ApiTags('Accounts')
@Controller()
export class KeysController {
  constructor(
    private readonly keys: AccountKeys,
    private readonly settings: Settings,
  ) {}

  @Post('accounts/:name/keys')
  @Operation('CreateKey', 'A new key, for the account itself or an admin', 'key')
  @ApiCreatedResponse({ type: NewKeyAnswer })
  @NeverCached()
  issue(@CurrentCaller() caller: Caller, @Param('name') name: string): Promise<NewKeyAnswer> {
    return this.keys.issue(caller, name);
  }

  @Get('accounts/:name/keys')
  @Operation('ListKeys', "The ids and dates of an account's keys", 'key')
  @ApiOkResponse({ type: KeysAnswer })
  async list(@CurrentCaller() caller: Caller, @Param('name') name: string): Promise<KeysAnswer> {
    const keys = await this.keys.list(caller, name);
    return { keys: keys.map(({ keyId, createdAt }) => ({ keyId, createdAt })) };
  }

  @Delete('accounts/:name/keys/:keyId')
  @Operation('RevokeKey', 'End a key, on every instance within 5 s', 'key')
  @ApiOkResponse(EMPTY_ANSWER)
  async revoke(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Param('keyId') keyId: string,
  ): Promise<object> {
    await this.keys.revoke(caller, name, keyId);
    return {};
  }

  /** The token is in the fragment, which browsers send to no server, proxy or log. */
  @Post('accounts/:name/invitations')
  @Operation('CreateInvitation', 'A link that signs the account in, once, within 7 days', 'admin')
  @ApiCreatedResponse({ type: InvitationAnswer })
  @NeverCached()
  async invite(
    @Req() request: FastifyRequest,
    @Param('name') name: string,
  ): Promise<InvitationAnswer> {
    const { token, expiresAt } = await this.keys.invite(request.caller, name);
    const url = `${publicUrlOf(request, this.settings)}/#/invitation/${token}`;
    return { url, expiresAt: expiresAt.toISOString() };
  }

  @Post('invitations/accept')
  @Operation('AcceptInvitation', "Swap an invitation's token for a key", 'open')
  @ApiCreatedResponse({ type: AcceptedInvitationAnswer })
  @NeverCached()
  accept(
    @Body(validBody(AcceptInvitationBody)) { token }: AcceptInvitationBody,
  ): Promise<AcceptedInvitationAnswer> {
    return this.keys.accept(token);
  }
}
