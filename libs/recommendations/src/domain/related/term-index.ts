import { TopK } from '../top-k';
import { NumberLists } from '../number-lists';
import { Numbering } from '../numbering';
import { packTerm, termOf, weightOf } from '../profile/subject-terms';
import { withRoom } from '../typed-arrays';

/** A term keeps only books in which it weighs much, so a query's cost has a bound. */
const MAX_POSTINGS = 128;
const QUERY_TERMS = 32;
/** In a small catalog most books may share a subject, and its words must still count. */
const MIN_RARITY = 1;

interface HasTerms {
  terms: Uint32Array;
}

/** Each book's terms and each term's books. Terms are renumbered from 0, to index arrays. */
export class TermIndex {
  private readonly numbers = new Numbering();
  /** Entries are packed like terms: a book's slot, above the term's share of that book. */
  private readonly postings = new NumberLists();
  private bookCounts = new Uint32Array(0);
  private logBookCounts = new Float32Array(0);
  private books = 0;
  private logBooks = 0;
  /** Scratch space, by slot and by term. All zero between calls. */
  private overlaps = new Float32Array(0);
  private query = new Float32Array(0);

  get termCount(): number {
    return this.numbers.size;
  }

  /** Returns the terms renumbered. */
  add(slot: number, hashed: Uint32Array): Uint32Array {
    let squares = 0;
    for (const packed of hashed) squares += weightOf(packed) ** 2;
    const toShare = 0xff / Math.sqrt(squares);
    const terms = new Uint32Array(hashed.length);
    for (let index = 0; index < terms.length; index++) {
      const term = this.numberOf(termOf(hashed[index]));
      const weight = weightOf(hashed[index]);
      terms[index] = packTerm(term, weight);
      this.post(term, packTerm(slot, Math.ceil(weight * toShare - 0.001)));
    }
    this.overlaps = withRoom(this.overlaps, slot + 1);
    this.count(terms, 1);
    return terms;
  }

  /** The book's postings stay behind, and whoever reads them skips its slot. */
  remove(terms: Uint32Array): void {
    this.count(terms, -1);
  }

  /** Those terms of a book outside the index that are known, renumbered. */
  known(hashed: Uint32Array): Uint32Array {
    return hashed
      .filter((packed) => this.numbers.find(termOf(packed)) >= 0)
      .map((packed) => packTerm(this.numberOf(termOf(packed)), weightOf(packed)));
  }

  get bookCount(): number {
    return this.books;
  }

  booksWith(term: number): number {
    return this.bookCounts[term];
  }

  /** TF-IDF: the term's weight in its book, times its rarity in the catalog as it is now. */
  strength(packed: number): number {
    return weightOf(packed) * this.rarity(termOf(packed));
  }

  rarity(term: number): number {
    const rarity = this.logBooks - this.logBookCounts[term];
    return rarity > MIN_RARITY ? rarity : MIN_RARITY;
  }

  /** The length of a book's vector of strengths. */
  norm(terms: Uint32Array): number {
    let squares = 0;
    for (let index = 0; index < terms.length; index++) squares += this.strength(terms[index]) ** 2;
    return Math.sqrt(squares) || 1;
  }

  cosines({ terms }: HasTerms, others: readonly HasTerms[]): number[] {
    const query = (this.query = withRoom(this.query, this.termCount));
    const norm = this.norm(terms);
    for (const packed of terms) query[termOf(packed)] = this.strength(packed) / norm;
    const cosines = others.map((other) => this.cosineWithQuery(other.terms));
    for (const packed of terms) query[termOf(packed)] = 0;
    return cosines;
  }

  /** The slots of books that share most of the strongest of these terms. */
  overlapping(terms: Uint32Array, wanted: number, accepts: (slot: number) => boolean): number[] {
    const strongest = new TopK(QUERY_TERMS);
    for (const packed of terms) {
      if (this.postings.length(termOf(packed)) > 1) strongest.offer(packed, this.strength(packed));
    }
    const { overlaps } = this;
    const slots: number[] = [];
    for (const packed of strongest.bestFirst) {
      const factor = this.strength(packed) ** 2 / weightOf(packed);
      const postings = this.postings.view(termOf(packed));
      for (let index = 0; index < postings.length; index++) {
        const slot = termOf(postings[index]);
        if (overlaps[slot] === 0) slots.push(slot);
        overlaps[slot] += factor * weightOf(postings[index]);
      }
    }
    const best = new TopK(wanted);
    for (const slot of slots) {
      if (accepts(slot)) best.offer(slot, overlaps[slot]);
      overlaps[slot] = 0;
    }
    return best.bestFirst;
  }

  private cosineWithQuery(terms: Uint32Array): number {
    let product = 0;
    let squares = 0;
    for (let index = 0; index < terms.length; index++) {
      const strength = this.strength(terms[index]);
      product += strength * this.query[termOf(terms[index])];
      squares += strength * strength;
    }
    return product && product / Math.sqrt(squares);
  }

  private numberOf(hash: number): number {
    let term = this.numbers.find(hash);
    if (term < 0) {
      term = this.numbers.add(hash);
      this.bookCounts = withRoom(this.bookCounts, term + 1);
      this.logBookCounts = withRoom(this.logBookCounts, term + 1);
    }
    return term;
  }

  /** In a full list a posting replaces one entry if it is as heavy, so the heaviest remain. */
  private post(term: number, posting: number): void {
    if (this.postings.length(term) < MAX_POSTINGS) return this.postings.push(term, posting);
    this.postings.replaceIf(term, termOf(posting) % MAX_POSTINGS, posting, isAsHeavy);
  }

  private count(terms: Uint32Array, change: 1 | -1): void {
    this.books += change;
    this.logBooks = Math.log(this.books + 1);
    for (let index = 0; index < terms.length; index++) {
      const term = termOf(terms[index]);
      this.bookCounts[term] += change;
      this.logBookCounts[term] = Math.log(this.bookCounts[term] || 1);
    }
  }
}

function isAsHeavy(posting: number, rival: number): boolean {
  return weightOf(posting) >= weightOf(rival);
}
