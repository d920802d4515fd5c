import { IsBoolean, IsIn, IsString, Normalize, Rule, ValidateIf } from '@app/platform';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { nameFault } from '../../domain/account';
import { ACCOUNT_ROLES, type Role } from '../../domain/caller';

export const ROLE_SCHEMA = { enum: ACCOUNT_ROLES, enumName: 'Role' };

/** Unlike IsOptional, this does not let null through. */
const IfGiven = (): PropertyDecorator => ValidateIf((_body, value) => value !== undefined);

export class NewAccountBody {
  @ApiProperty({ example: 'ines', maxLength: 64 })
  @Normalize((name) => name.normalize())
  @Rule('accountName', nameFault)
  name!: string;

  @ApiProperty(ROLE_SCHEMA)
  @IsIn(ACCOUNT_ROLES)
  role!: Role;
}

export class AccountChangesBody {
  @ApiPropertyOptional(ROLE_SCHEMA)
  @IfGiven()
  @IsIn(ACCOUNT_ROLES)
  role?: Role;

  @ApiPropertyOptional({ description: "A disabled account's keys and invitations do not work" })
  @IfGiven()
  @IsBoolean()
  disabled?: boolean;
}

export class AcceptInvitationBody {
  @ApiProperty({ description: "The last part of the invitation's url" })
  @IsString()
  token!: string;
}
