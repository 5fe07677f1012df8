import { isFlag, isText, listOf } from '../../common/json-shape.ts';
import { BAD_COMMAND_LINE, UserError } from '../../common/user-error.ts';
import { REQUEST_NAMES, type Request } from './protocol.ts';

const isWord = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

export function readRequest(line: string): Request {
  const { command, key, values = [], activity, themes = [], repeats = false } = parseObject(line);
  const name = REQUEST_NAMES.find((known) => known === command);
  if (!name) refuse(`"command" must be one of ${REQUEST_NAMES.join(', ')}`);
  if (name === 'play') {
    if (!isText(activity) || !listOf(isText)(themes) || !isFlag(repeats)) {
      refuse(
        'play needs "activity", a string; "themes" is a list of strings, and "repeats" true or false',
      );
    }
    return { command: name, activity, themes, repeats };
  }
  if (name !== 'set') return { command: name };
  if (!isText(key) || !Array.isArray(values) || !values.every(isWord)) {
    refuse('set needs "key", a string, and "values", a list of strings');
  }
  return { command: name, key, values: values.map(String) };
}

function parseObject(line: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(line) };
  } catch {
    refuse('a request is one line of JSON, such as {"command":"status"}');
  }
}

function refuse(message: string): never {
  throw new UserError(message, BAD_COMMAND_LINE);
}
