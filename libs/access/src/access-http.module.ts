import { Module } from '@nestjs/common';
import { AccountsController } from './adapters/http/accounts.controller';
import { KeysController } from './adapters/http/keys.controller';
import { SiteController } from './adapters/http/site.controller';
import { AccountKeys } from './application/account-keys';
import { Accounts } from './application/accounts';

/** Manages accounts, keys and invitations. */
@Module({
  controllers: [SiteController, AccountsController, KeysController],
  providers: [Accounts, AccountKeys],
})
export class AccessHttpModule {}
