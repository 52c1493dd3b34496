import { execFileSync } from 'node:child_process';
import { folderWith, writeFiles, type Files } from './files.ts';

/** A git repository that is removed after the test, and that no configuration of the machine reaches. */
export class TestRepository {
  readonly folder = folderWith();
  #date = '2020-01-01T00:00:00Z';

  constructor() {
    this.git('init', '--initial-branch=main');
  }

  git(...args: string[]): string {
    const people = {
      GIT_AUTHOR_NAME: 'Ada',
      GIT_AUTHOR_EMAIL: 'ada@example.com',
      GIT_COMMITTER_NAME: 'CI',
      GIT_COMMITTER_EMAIL: 'ci@example.com',
    };
    const dates = { GIT_COMMITTER_DATE: this.#date, GIT_AUTHOR_DATE: '2001-01-01T00:00:00Z' };
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', ...people, ...dates };
    return execFileSync('git', args, { cwd: this.folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  /** Many commits at once, without touching the working tree. */
  commitMany(commits: { time: number; files: Record<string, string> }[]): void {
    const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const input = commits.flatMap(({ time, files }, index) => [
      `commit refs/heads/main\ncommitter Ada <ada@example.com> ${time / 1000} +0000\n${data(`Change ${index}`)}`,
      ...Object.entries(files).map(([path, content]) => `M 100644 inline ${path}\n${data(content)}`),
    ]);
    execFileSync('git', ['fast-import', '--quiet'], {
      cwd: this.folder,
      env: { PATH: process.env.PATH },
      input: input.join(''),
    });
  }

  /** Answers with the commit's hash. */
  commit(subject: string, files: Files, date = this.#date): string {
    this.#date = date;
    writeFiles(this.folder, files);
    this.git('add', '--all');
    this.git('commit', '--allow-empty', '--allow-empty-message', '--message', subject);
    return this.git('rev-parse', 'HEAD');
  }
}
