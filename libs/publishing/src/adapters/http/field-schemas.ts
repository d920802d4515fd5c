import {
  CONTRIBUTOR_ROLES,
  CORRECTION_TARGETS,
  MAX_PAGE_CHARACTERS,
  PAPERS,
  PUNCTUATION_STYLES,
  THEMES,
  TRIMS,
} from '@app/ebook';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

// The OpenAPI schemas of the structured fields. The catalog's views refer to them by these names.

export const THEME = { enum: THEMES.map(({ name }) => name), enumName: 'ThemeName' };
export const PUNCTUATION = { enum: [...PUNCTUATION_STYLES], enumName: 'PunctuationStyle' };

export class Contributor {
  @ApiProperty() name!: string;
  @ApiProperty({ enum: CONTRIBUTOR_ROLES, enumName: 'ContributorRole' }) role!: string;
}

export class Correction {
  @ApiProperty({ description: 'How the paragraph begins' }) at!: string;
  @ApiPropertyOptional({
    type: 'integer',
    minimum: 1,
    description: 'Which of several such paragraphs',
  })
  occurrence?: number;
  @ApiPropertyOptional({ description: 'How the last paragraph of a run begins' }) through?: string;
  @ApiProperty({ enum: CORRECTION_TARGETS, enumName: 'CorrectionTarget' }) as!: string;
  @ApiPropertyOptional({ description: 'With an outline role: the heading' }) title?: string;
}

const PAGE = { maxLength: MAX_PAGE_CHARACTERS, description: 'In Markdown' };

export class AddedPages {
  @ApiPropertyOptional(PAGE) dedication?: string;
  @ApiPropertyOptional(PAGE) epigraph?: string;
  @ApiPropertyOptional(PAGE) acknowledgments?: string;
  @ApiPropertyOptional(PAGE) aboutAuthor?: string;
  @ApiPropertyOptional(PAGE) alsoBy?: string;
}

export class PrintOptions {
  @ApiPropertyOptional({ enum: TRIMS, enumName: 'Trim', description: 'In inches; 6x9 by default' })
  trim?: string;
  @ApiPropertyOptional({ enum: PAPERS, enumName: 'Paper', description: 'White by default' })
  paper?: string;
  @ApiPropertyOptional({ description: "The paperback's own" }) isbn?: string;
}
