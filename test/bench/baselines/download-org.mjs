// Downloads and parses what a sync reads, and keeps nothing. It prints the number of pages.
import { readFileSync } from 'node:fs';

const { url, token, firstPages } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
let pages = 0;
for (let next of firstPages) {
  for (; next; pages++) {
    const response = await fetch(url + next, { headers: { authorization: `Bearer ${token}` } });
    next = (await response.json()).nextRecordsUrl;
  }
}
console.log(pages);
