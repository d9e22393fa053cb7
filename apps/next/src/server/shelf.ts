import { Injected, Service } from '@heddle/core';
import { notFound } from 'next/navigation';
import { type Book, Catalogue } from './catalogue';
import { Reader } from './reader';
import { ShelfStore } from './shelf-store';

/** One instance serves every request: `reader` is read from the request that is running. */
@Service()
export class Shelf {
  @Injected(Reader) private accessor reader!: string;
  @Injected(Catalogue) private accessor catalogue!: Catalogue;
  @Injected(ShelfStore) private accessor store!: ShelfStore;

  async view(): Promise<{ reader: string; books: Book[] }> {
    const ids = await this.store.idsOf(this.reader);
    return { reader: this.reader, books: ids.flatMap((id) => this.catalogue.find(id) ?? []) };
  }

  async set(id: string, isShelved: boolean): Promise<void> {
    if (!this.catalogue.find(id)) notFound();
    await this.store.set(this.reader, id, isShelved);
  }
}
