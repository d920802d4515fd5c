import { Operation, PageQuery, validBody, validQuery } from '@app/platform';
import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { Accounts } from '../../application/accounts';
import type { Caller } from '../../domain/caller';
import { AccountChangesBody, NewAccountBody } from './account-bodies';
import { AccountAnswer, AccountsAnswer, accountView } from './account-views';
import { CurrentCaller } from './guard-routes';

@ApiTags('Accounts')
@Controller('accounts')
export class AccountsController {
  constructor(private readonly accounts: Accounts) {}

  @Post()
  @Operation('CreateAccount', 'Add an account, which has no key yet', 'admin')
  @ApiCreatedResponse({ type: AccountAnswer })
  async create(
    @CurrentCaller() caller: Caller,
    @Body(validBody(NewAccountBody)) { name, role }: NewAccountBody,
  ): Promise<AccountAnswer> {
    return { account: accountView(await this.accounts.create(caller, name, role)) };
  }

  @Get()
  @Operation('ListAccounts', 'Every account, by name', 'admin')
  @ApiOkResponse({ type: AccountsAnswer })
  async list(@Query(validQuery(PageQuery)) { limit, cursor }: PageQuery): Promise<AccountsAnswer> {
    const { items, nextCursor } = await this.accounts.list(limit, cursor);
    return { accounts: items.map(accountView), nextCursor };
  }

  @Patch(':name')
  @Operation('UpdateAccount', "Change an account's role, or disable it", 'admin')
  @ApiOkResponse({ type: AccountAnswer })
  async update(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Body(validBody(AccountChangesBody)) { role, disabled }: AccountChangesBody,
  ): Promise<AccountAnswer> {
    return { account: accountView(await this.accounts.update(caller, name, { role, disabled })) };
  }
}
