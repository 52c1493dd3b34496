import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from './paths.ts';

export const SWAGGER_UI: string = join(ROOT, 'packages', 'ledger', 'node_modules', 'swagger-ui-dist');

const FILES = ['swagger-ui.css', 'swagger-ui-bundle.js', 'swagger-ui-bundle.js.LICENSE.txt'];

/** Copies what /docs loads into the program's folder, so that the page works offline and without node_modules. */
export async function copySwaggerUi(folder: string): Promise<void> {
  await mkdir(join(folder, 'swagger-ui'), { recursive: true });
  await Promise.all(FILES.map((name) => copyFile(join(SWAGGER_UI, name), join(folder, 'swagger-ui', name))));
}
