import type { LedgerEvent, Position } from '@permledger/domain';
import { OrgAggregate } from '@permledger/domain/commits';
import type { Sections } from '@permledger/domain/storage';
import type { Tip } from '@permledger/event-log';
import { runToEnd, type Steps } from '@permledger/scheduler';
import type { SegmentFile } from '../files/segment-file.ts';
import type { SavedModel } from '../files/snapshot-file.ts';
import { HistoryIndex } from '../history/history-index.ts';
import { RequestIndex } from '../requests/request-index.ts';

/** All that is built from one org's events, as one thing that can be saved, loaded and moved into segments. */
export class ReadModels {
  /** The segments on disk. Their facts are no longer in memory. */
  readonly segments: SegmentFile[] = [];
  readonly aggregate: OrgAggregate = new OrgAggregate();
  readonly history: HistoryIndex = new HistoryIndex(this.segments);
  readonly requests: RequestIndex = new RequestIndex(this.segments, () => this.history.hashAt(1));

  /** The last position that the segments have. */
  get horizon(): Position {
    return this.segments.at(-1)?.through ?? 0;
  }

  /** For an event that the aggregate has already. */
  index(event: LedgerEvent): void {
    this.history.add(event, this.aggregate.state);
    if (event.request) this.requests.add(event.request.id, event.position);
  }

  *buildSegment(through: Position): Steps<Sections> {
    return {
      ...(yield* this.aggregate.buildSegment(through)),
      ...(yield* this.history.sections(through)),
      ...(yield* this.requests.segmentSections(through)),
    };
  }

  forget(segment: SegmentFile): void {
    this.aggregate.forget(segment);
    this.history.forget(segment.through);
    this.requests.forget(segment.through);
    this.segments.push(segment);
  }

  save(tip: Tip): SavedModel {
    const { data: state, sections } = this.aggregate.snapshot();
    return {
      data: { tip, segments: this.segments.map(({ entry }) => entry), state, historyKeys: this.history.keys() },
      sections: { ...sections, ...runToEnd(this.history.sections(tip.position)), ...this.requests.snapshotSections() },
    };
  }

  *load({ data, sections }: SavedModel, segments: readonly SegmentFile[]): Steps {
    for (const segment of segments) this.segments.push(segment);
    yield* this.aggregate.load({ data: data.state, sections }, segments);
    yield;
    this.history.load(data.historyKeys, sections);
    this.requests.load(sections);
  }
}
