import { STATUS_OF } from '../../packages/http/src/index.ts';
import { EXIT } from '../../packages/cli/src/frame/cli.ts';
import { buildProgram } from '../../packages/cli/src/program.ts';
import * as client from '../../packages/client/src/public.ts';
import { asyncApiDocument } from '../../packages/kafka/src/index.ts';
import * as library from '../../packages/ledger/src/embedded/public.ts';
import { serve } from '../../packages/ledger/src/server/server.ts';
import { OBJECTS } from '../../packages/salesforce/src/schema/objects.ts';
import { recordRoutes } from '../access/record-routes.ts';
import { addSchema, below, constant, type Surface } from './surface.ts';

/** What this checkout offers to other programs. */
export async function currentSurface(): Promise<Surface> {
  const surface: Surface = {};
  addCommand(surface, 'permledger', buildProgram(process, {}).program);
  for (const [name, code] of Object.entries(EXIT)) surface[`exit code ${name}`] = constant(code);
  for (const [code, status] of Object.entries(STATUS_OF)) surface[`error ${code}`] = constant(status);
  await addRoutes(surface);
  addKafkaMessages(surface);
  for (const { name, fields } of OBJECTS) {
    surface[`sObject ${name}`] = { flow: 'out' };
    for (const field of fields) surface[below(`sObject ${name}`, field.name)] = { flow: 'out', types: [field.type] };
  }
  for (const [module, exports] of Object.entries({ permledger: library, 'permledger/client': client })) {
    for (const [name, value] of Object.entries(exports)) {
      surface[`export ${name} from ${module}`] = { flow: 'out', types: [typeof value] };
    }
  }
  return surface;
}

function addCommand(surface: Surface, path: string, command): void {
  surface[path] = { flow: 'in' };
  const addInput = (name: string, input, takesValue: boolean, isRequired: boolean) => {
    surface[below(path, name)] = {
      flow: 'in',
      types: takesValue ? ['value', ...(input.variadic ? ['values'] : [])] : ['switch'],
      ...(input.argChoices && { values: input.argChoices }),
      ...(isRequired && input.defaultValue === undefined && { required: true }),
    };
    if (input.defaultValue === undefined) return;
    surface[below(below(path, name), '(default)')] = constant(JSON.stringify(input.defaultValue));
  };
  for (const [index, argument] of command.registeredArguments.entries()) {
    addInput(`argument ${index + 1}`, argument, true, argument.required);
  }
  for (const option of command.options) {
    addInput(option.long, option, option.required || option.optional, option.mandatory);
    for (const alias of [option.short, option.envVar].filter(Boolean)) {
      surface[below(below(path, option.long), alias)] = { flow: 'in' };
    }
  }
  for (const child of command.commands) {
    for (const name of [child.name(), ...child.aliases()]) addCommand(surface, `${path} ${name}`, child);
  }
}

async function addRoutes(surface: Surface): Promise<void> {
  const [server, routes] = await recordRoutes(() => serve({ log: ':memory:', port: 0, logLevel: 'silent' }));
  const document = await fetch(`${server.url}/openapi.json`)
    .then((answer) => answer.json())
    .finally(() => server.close());
  const withoutNames = (route: string) => route.replaceAll(/:\w+|\{\w+\}/g, '{}');
  // The Salesforce routes and the pages are not in the OpenAPI document.
  for (const route of routes) surface[withoutNames(route)] = { flow: 'in' };

  addSchema(surface, 'problem document', 'out', document.components.schemas.Problem);
  for (const [url, methods] of Object.entries(document.paths)) {
    for (const [method, { operationId, parameters, requestBody, responses }] of Object.entries(methods)) {
      const path = withoutNames(`${method.toUpperCase()} ${url}`);
      surface[below(path, 'client method')] = constant(operationId);
      for (const { name, in: place, schema, required } of parameters) {
        addSchema(surface, below(path, `${place} ${name}`), 'in', schema, required);
      }
      if (requestBody)
        addSchema(surface, below(path, 'body'), 'in', requestBody.content['application/json'].schema, true);
      for (const [mediaType, { schema }] of Object.entries(responses[200].content)) {
        addSchema(surface, below(path, mediaType), 'out', schema);
      }
    }
  }
}

function addKafkaMessages(surface: Surface): void {
  const { channels, components } = JSON.parse(JSON.stringify(asyncApiDocument()));
  addSchema(surface, 'Kafka command request', 'in', components.schemas.CommandRequest);
  for (const [channel, { address, messages }] of Object.entries(channels)) {
    const flow = channel === 'commands' ? 'in' : 'out';
    for (const [name, { headers, payload }] of Object.entries(messages)) {
      addSchema(surface, `${address} ${name}`, flow, payload);
      if (headers) addSchema(surface, `${address} ${name} headers`, flow, headers);
    }
  }
}
