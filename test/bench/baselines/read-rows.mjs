// Reads and parses every stored event, and keeps none.
import Database from 'better-sqlite3';

const db = new Database(process.argv[2], { readonly: true });
let last;
for (const line of db.prepare('SELECT line FROM events').pluck().iterate()) last = JSON.parse(line);
console.log(last.position);
