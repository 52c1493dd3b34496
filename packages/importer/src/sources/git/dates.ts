import { firstWhere } from '@permledger/domain';

/** For each time, the length of the longest sequence that starts with it and never goes backwards. */
function runLengths(times: readonly number[], now: number): number[] {
  const lengths = times.map(() => 0);
  // The latest time with which a sequence of each length can start.
  const starts: number[] = [];
  for (let index = times.length - 1; index >= 0; index--) {
    const time = times[index] as number;
    if (time > now) continue;
    const longest = firstWhere(starts, (start) => start < time);
    starts[longest] = time;
    lengths[index] = longest + 1;
  }
  return lengths;
}

/**
 * Gives a history's commits times that never go backwards or into the future, changing as few as possible.
 * A commit whose date does not fit takes the nearest time that does, which is that of a neighbour.
 */
export function orderedTimes(times: readonly number[], now: number): number[] {
  const lengths = runLengths(times, now);
  let wanted = lengths.reduce((longest, length) => Math.max(longest, length), 0);
  let latest = 0;
  const ordered: number[] = [];
  for (const [index, time] of times.entries()) {
    if (wanted === 0) ordered.push((latest = Math.min(Math.max(time, latest), now)));
    else if (lengths[index] === wanted && time >= latest) {
      for (const skipped of times.slice(ordered.length, index + 1)) {
        ordered.push((latest = Math.min(Math.max(skipped, latest), time)));
      }
      wanted -= 1;
    }
  }
  return ordered;
}
