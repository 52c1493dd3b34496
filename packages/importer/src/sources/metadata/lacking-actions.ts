import { permissionsIn, type SetContent } from './content.ts';
import { ROW_ELEMENTS } from './elements.ts';

/** Objects that are known to have every action. */
const HAS_EVERY_ACTION = /__c$|^(Account|Asset|Campaign|Case|Contact|Contract|Lead|Opportunity|Order|Quote|Solution)$/i;
const READ = 0b1;
/** All but View All Fields, which Modify All Data never gives. */
const IMPLIED_ACTIONS = 0b111111;

/**
 * The actions that a set's files show objects to lack. In a set with Modify All Data, Salesforce switches on every action
 * that an object has. A file in which an ordinary object has one switched off was written by hand, and shows nothing.
 */
export function actionsLackingIn({ rows }: SetContent): string[] {
  const [objects, system] = [ROW_ELEMENTS.get('objectPermissions'), ROW_ELEMENTS.get('userPermissions')];
  if (!objects || !system || !rows.get(system)?.get('modifyalldata')?.enabled) return [];
  const incomplete = [...(rows.get(objects)?.values() ?? [])]
    .map(({ name, enabled, stated }) => ({
      name,
      isReadable: enabled & READ,
      off: stated & ~enabled & IMPLIED_ACTIONS,
    }))
    .filter(({ off }) => off !== 0);
  if (incomplete.some(({ name }) => HAS_EVERY_ACTION.test(name))) return [];
  return incomplete.flatMap(({ name, isReadable, off }) => (isReadable ? permissionsIn(objects, name, off) : []));
}
