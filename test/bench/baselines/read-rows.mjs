// Reads and parses every stored event, and keeps none.
const { default: Database } = await import(process.env.SQLITE_DRIVER);
const db = new Database(process.argv[2], { readonly: true });
let last;
for (const line of db.prepare('SELECT line FROM events').pluck().iterate()) last = JSON.parse(line);
console.log(last.position);
