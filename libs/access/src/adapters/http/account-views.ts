import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Account } from '../../domain/account';
import type { Role } from '../../domain/caller';
import { ROLE_SCHEMA } from './account-bodies';

export class MeAnswer {
  @ApiPropertyOptional({ description: 'Absent on a service with no API_KEYS' }) account?: string;
  @ApiProperty(ROLE_SCHEMA) role!: Role;
}

export class SiteAnswer {
  @ApiProperty({ description: 'SITE_NAME' }) name!: string;
  @ApiProperty({ enum: ['key', 'public', 'samples'] }) readAccess!: string;
  @ApiProperty({ enum: ['off', 'required'] }) review!: string;
  @ApiProperty({ description: 'False on a service with no API_KEYS' }) needsKey!: boolean;
}

export class AccountView {
  @ApiProperty() name!: string;
  @ApiProperty(ROLE_SCHEMA) role!: Role;
  @ApiProperty() disabled!: boolean;
  @ApiProperty({ description: 'It comes from API_KEYS, and is managed only there' })
  configured!: boolean;
  @ApiPropertyOptional({ format: 'date-time' }) createdAt?: string;
}

export function accountView({ name, role, disabled, createdAt }: Account): AccountView {
  return { name, role, disabled, configured: createdAt === undefined, createdAt };
}

export class AccountAnswer {
  @ApiProperty() account!: AccountView;
}

export class AccountsAnswer {
  @ApiProperty({ type: [AccountView] }) accounts!: AccountView[];
  @ApiPropertyOptional() nextCursor?: string;
}

export class KeyView {
  @ApiProperty() keyId!: string;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
}

export class KeysAnswer {
  @ApiProperty({ type: [KeyView] }) keys!: KeyView[];
}

export class NewKeyAnswer {
  @ApiProperty() keyId!: string;
  @ApiProperty({ description: 'Shown only this once' }) key!: string;
}

export class InvitationAnswer {
  @ApiProperty({ description: 'Opens the page signed in, once' }) url!: string;
  @ApiProperty({ format: 'date-time' }) expiresAt!: string;
}

export class AcceptedInvitationAnswer extends NewKeyAnswer {
  @ApiProperty() account!: string;
  @ApiProperty(ROLE_SCHEMA) role!: Role;
}
