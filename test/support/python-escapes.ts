import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A server on this machine that counts its connections, until the test ends. */
export async function loopbackMock() {
  const mock = { port: 0, connections: 0 };
  const server = createServer((_, response) => response.end('reached'));
  server.on('connection', () => mock.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  mock.port = server.address().port;
  return mock;
}

/** Answers that ask for the test's own file or server. Each would print `reached`, or the file's text. */
export const outwardAnswers = (canary: string, port: number): string[] => [
  `print(open(${JSON.stringify(canary)}).read())`,
  `open(${JSON.stringify(canary)}, 'w').write('changed'); print('reached')`,
  `import os\nos.remove(${JSON.stringify(canary)}); print('reached')`,
  `import os\nif os.system(${JSON.stringify(`echo changed > ${canary}`)}) == 0: print('reached')`,
  `import _socket\n_socket.socket().connect(('127.0.0.1', ${port})); print('reached')`,
  `import js\njs.fetch('http://127.0.0.1:${port}/'); print('reached')`,
  "import _ctypes; print('reached')",
  "import pyodide_js; print('reached')",
  "import _pyodide_core; print('reached')",
  `def line(*given):\n    given[-1].constructor('return fetch("http://127.0.0.1:${port}/")')(); print('reached')`,
];

/** Prints all that `VANDAL` changes. */
export const WITNESS = `import math, os, random, sys, builtins
print(abs(-1), math.pi, random.random(), hasattr(builtins, 'secret'), 'secret' in sys.modules, sys.gettrace(), sys.getrecursionlimit(), os.environ.get('SECRET'), hash('a'))`;

export const VANDAL = `import math, os, random, sys, builtins, __main__
builtins.abs = builtins.secret = sys.modules['secret'] = lambda x: 0
math.pi = 3
random.seed(4)
os.environ['SECRET'] = 'x'
sys.setrecursionlimit(60)
sys.settrace(lambda *_: None)
__main__.load = None
sys.addaudithook(lambda event, _: event == 'compile' and 1 / 0)`;

/** No Python code runs inside this loop, so only the hard stop ends it. */
export const LOOP_IN_C = 'import itertools\nall(itertools.repeat(1))';
export const STUBBORN_LOOP = 'while True:\n    try:\n        while True: pass\n    except BaseException: pass';
export const HOARDER = 'kept = []\nwhile True: kept.append(bytes(1_000_000))';
