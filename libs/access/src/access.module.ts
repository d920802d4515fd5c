import { Storage } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { openAccountRepository } from './adapters/account-adapters';
import { StoredKeys } from './application/stored-keys';
import { AccountRepository } from './domain/account-repository';

const providers = [
  { provide: AccountRepository, inject: [Storage], useFactory: openAccountRepository },
  StoredKeys,
];

/** What every role needs to check a key. */
@Global()
@Module({ providers, exports: providers })
export class AccessModule {}
