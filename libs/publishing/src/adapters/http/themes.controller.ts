import { THEMES } from '@app/ebook';
import { Operation } from '@app/platform';
import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { ThemesAnswer } from './publishing-views';

@ApiTags('Publishing')
@Controller('themes')
export class ThemesController {
  @Get()
  @Operation('ListThemes', 'The designs that a book can have', 'catalog')
  @ApiOkResponse({ type: ThemesAnswer })
  list(): ThemesAnswer {
    return { themes: THEMES };
  }
}
