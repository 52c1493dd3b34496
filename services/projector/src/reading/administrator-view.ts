import type { Credential } from '@permledger/auth';
import type { Projector } from '../projector.ts';
import type { View } from './view.ts';

/** For a stream of the whole log. It asks again before each piece, so that it ends when the token or a right does. */
export async function administratorView(projector: Projector, credential: Credential): Promise<View> {
  const view = await projector.read(credential);
  view.require('ViewSetup');
  view.require('ManageUsers');
  return view;
}
