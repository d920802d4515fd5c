import { type BookVersion, CatalogObserver } from '@app/catalog';
import type { StagedWrite } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { ProfileRepository } from '../domain/profile-repository';
import { profileOf } from '../domain/profile/book-profile';
import { LiveIndex } from './live-index';

@Injectable()
export class ProfileWriter extends CatalogObserver {
  constructor(
    private readonly profiles: ProfileRepository,
    private readonly live: LiveIndex,
  ) {
    super();
  }

  stageVersion(book: BookVersion, text: Uint8Array): StagedWrite {
    return this.profiles.stageSave(profileOf(book, text));
  }

  stageRemoval({ bookId }: BookVersion): StagedWrite {
    return this.profiles.stageRemoval(bookId);
  }

  committed(): void {
    this.live.noteCommit();
  }
}
