/** The sets of things that references can point at, grown until nothing changes. */
import type { Closure, Layout, Version } from "../ir/ir";

export type Member = Layout | Closure | Version;

export class TypeSet {
  /** In the order of their arrival. */
  readonly members: Member[] = [];
  /** How many of them the successors and the watchers have been told of. */
  private told = 0;
  private present: Set<Member> | undefined;
  private successors: Set<TypeSet> | undefined;
  private watchers: ((member: Member) => void)[] | undefined;

  /** `changed` lists the sets that have something to tell, so that no chain of discoveries is a chain of calls. */
  constructor(private readonly changed: TypeSet[]) {}

  add(member: Member): void {
    if (this.present?.has(member)) return;
    (this.present ??= new Set()).add(member);
    if (this.members.push(member) === this.told + 1) this.changed.push(this);
  }

  /** Whatever is here, now or later, is in `other` too. */
  flowInto(other: TypeSet): void {
    if (other === this || this.successors?.has(other)) return;
    (this.successors ??= new Set()).add(other);
    for (let index = 0; index < this.told; index++) other.add(this.members[index]);
  }

  /** Calls `watcher` once for each member, now or later. */
  watch(watcher: (member: Member) => void): void {
    (this.watchers ??= []).push(watcher);
    for (const member of this.members.slice(0, this.told)) watcher(member);
  }

  /** Passes on what has arrived. */
  tell(): void {
    const news = this.members.slice(this.told);
    this.told = this.members.length;
    // One that is added meanwhile is told as it is added.
    const watchers = [...(this.watchers ?? [])];
    for (const successor of this.successors ?? []) for (const member of news) successor.add(member);
    for (const watcher of watchers) for (const member of news) watcher(member);
  }
}
