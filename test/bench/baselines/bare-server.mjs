// The least that Fastify and SQLite can do for a check and for a durable write.
import Fastify from 'fastify';

const { default: Database } = await import(process.env.SQLITE_DRIVER);
const db = new Database(process.argv[2]);
db.pragma('journal_mode = WAL');
db.pragma('synchronous = FULL');
db.exec('CREATE TABLE events (position INTEGER PRIMARY KEY, body TEXT NOT NULL)');
const insert = db.prepare('INSERT INTO events (body) VALUES (?)');
const insertAll = db.transaction((writes) => writes.map(({ body }) => insert.run(body).lastInsertRowid));

let waiting = [];
function commit() {
  const writes = waiting;
  waiting = [];
  insertAll(writes).forEach((position, index) => writes[index].resolve({ position }));
}

const app = Fastify();
app.get('/v1/check', async () => ({ allowed: true, position: 1 }));
app.post('/v1/commands', (request) => {
  return new Promise((resolve) => {
    if (waiting.push({ body: JSON.stringify(request.body), resolve }) === 1) setImmediate(commit);
  });
});
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('disconnect', () => process.exit());
