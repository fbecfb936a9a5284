import { LIMITS } from '../grading/limits.ts';

/** @internal The file numbers on which Python and the marker talk. */
export const CHANNELS = { request: 3, response: 4, call: 5, late: 6 };

/**
 * @internal
 * The Python half of the bridge, whose other half and messages are in bridge.ts. It loads an answer, and calls its
 * function for the driver. It knows neither the expected result nor the verdict, so an answer that tampers with it
 * changes only its own output. It uses modules written in C only, because the others are slow to load.
 */
export const SERVER = String.raw`
import _json, _signal, builtins, gc, itertools, math, sys, time
from posix import read, write
from sys import _getframe

FILE = 'answer.py'
NO_COLOR = ''


def ask(channel, text):
    return read(channel, write(channel, text.encode('utf-8', 'replace'))).decode()


def field(item, name):
    """The case's own name for a field: from_ is from, and top_left is topLeft."""
    if name in item.__dict__:
        return name
    first, *others = name.split('_')
    other = first + ''.join(word.capitalize() for word in others)
    return other if other in item.__dict__ else name


class Object:
    def __init__(self, /, **fields):
        self.__dict__.update(fields)

    def __getattr__(self, name):
        try:
            return self.__dict__[field(self, name)]
        except KeyError:
            raise AttributeError(f'the object has no field {name}', name=name, obj=self) from None

    def __setattr__(self, name, value):
        self.__dict__[field(self, name)] = value

    def __getitem__(self, name):
        if not isinstance(name, str):
            raise TypeError("'Object' object is not subscriptable")
        return getattr(self, name)

    def __eq__(self, other):
        return isinstance(other, Object) and self.__dict__ == other.__dict__

    def __repr__(self):
        return 'Object(' + ', '.join(f'{name}={value!r}' for name, value in self.__dict__.items()) + ')'

    __setitem__ = __setattr__
    __hash__ = object.__hash__
    __iter__ = None


def revive(fields):
    return lent(*fields['$function']) if '$function' in fields else Object(**fields)


def plain(item):
    if type(item) is Object:
        return item.__dict__
    if callable(item):
        return '[function]'
    if hasattr(item, '__iter__'):
        return list(item)
    if hasattr(item, '__float__'):
        return float(item)
    if hasattr(item, '__slots__'):
        return {name: getattr(item, name) for name in item.__slots__}
    return getattr(item, '__dict__', None) or repr(item)


class Decoding:
    strict, object_hook, object_pairs_hook = True, revive, None
    parse_float, parse_int, parse_constant = float, int, float


scan = _json.make_scanner(Decoding)
encode = _json.make_encoder(None, plain, _json.encode_basestring, None, ':', ',', False, True, True)


def loads(text):
    return scan(text, 0)[0]


def dumps(item):
    return ''.join(encode(item, 0))


class DriverError(BaseException):
    """A lent function threw. The other half of the bridge has the error."""


# Crossing the bridge is slow, so plots wait here, five items each, until another call needs them to be done.
plots = []


def cross(call=None):
    try:
        message = dumps((plots, call))
    finally:
        plots.clear()
    reply = loads(ask(${CHANNELS.call}, message))
    if not reply:
        raise DriverError
    return reply[0]


# By function and arguments, what came from the functions that a driver has marked with isPure.
results = {}


class GridCopy:
    """The grid's pixels, so that a read need not cross. None stands for what only the other half knows."""

    def __init__(self):
        self.forget()

    def forget(self):
        self.pixels, self.misses = None, 0

    def index(self, grid, x, y):
        if type(x) is int and type(y) is int and 0 <= x < grid.width and 0 <= y < grid.height:
            return y * grid.width + x

    def plot(self, grid, x, y, color):
        index = self.index(grid, x, y) if grid else None
        if index is None:
            return self.forget()
        self.pixels[index] = color if grid.paint == 'color' and type(color) is int and 0 <= color <= 0xFFFFFFFF else None

    def read(self, grid, x, y):
        if not self.pixels:
            # A copy is worth its cost only to an answer that reads many pixels in a row.
            self.misses += 1
            if self.misses < 8 + grid.width * grid.height // 50:
                return None
            self.pixels = grid.copy()
        index = self.index(grid, x, y)
        return None if index is None else self.pixels[index]


grid_copy = GridCopy()


def lent(number, name, length, is_pure, grid):
    def plot(x, y, color=NO_COLOR, *, coverage=NO_COLOR):
        if type(color) is not int:
            # The answer may change its list before the plot is done.
            if color is NO_COLOR:
                color = coverage
            elif type(color) is list or type(color) is dict:
                color = color.copy()
            elif type(color) is not tuple and type(color) is not float and color is not None:
                color = loads(dumps(color))
        if grid_copy.pixels:
            grid_copy.plot(grid, x, y, color)
        plots.extend((number, _getframe(1).f_lineno, x, y, color))
        if len(plots) > 10_000:
            cross()

    def read(x, y):
        color = grid_copy.read(grid, x, y) if grid else grid_copy.forget()
        return cross((number, _getframe(1).f_lineno, (x, y))) if color is None else color

    def call(*arguments):
        try:
            return cross((number, _getframe(1).f_lineno, arguments))
        finally:
            grid_copy.forget()

    def remembering(*arguments):
        try:
            return known_results[arguments]
        except (KeyError, TypeError):
            pass
        result = cross((number, _getframe(1).f_lineno, arguments))
        # A list may be changed, and cannot be a key.
        if all(item is None or type(item) in (int, float) for item in (result, *arguments)):
            known_results[arguments] = result
        return result

    known_results = results.setdefault(number, {})
    tools = {('plot', 2): plot, ('plot', 3): plot, ('read', 2): read}
    function = remembering if is_pure else tools.get((name, length), call)
    function.__name__ = function.__qualname__ = name
    return function


class Output:
    """Lines go to the driver's console, whose function has the number 0."""

    rest, count = '', 0

    def write(self, text):
        if self.count <= ${LIMITS.outputLines}:
            *lines, rest = (self.rest + text).split('\n', ${LIMITS.outputLines + 1})
            self.rest = rest[:${LIMITS.outputLineLength + 1}]
            for line in lines:
                self.count += 1
                cross((0, 0, [line[:${LIMITS.outputLineLength + 1}]]))
        return len(text)

    def flush(self):
        pass

    def finish(self):
        if self.rest:
            self.write('\n')
        self.rest, self.count = '', 0


def on_late(_, frame):
    while frame and frame.f_code.co_filename != FILE:
        frame = frame.f_back
    try:
        cross()
    finally:
        ask(${CHANNELS.late}, str(frame and frame.f_lineno))


def describe(error):
    line, scope, names, trace = None, None, [], error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == FILE:
            line, scope, names = trace.tb_lineno, trace.tb_frame.f_code.co_name, list(trace.tb_frame.f_locals)
        trace = trace.tb_next
    message = error.msg if isinstance(error, SyntaxError) else str(error)
    if isinstance(error, SyntaxError) and error.filename == FILE:
        line = error.lineno
    if isinstance(error, AttributeError):
        names = list(error.obj.__dict__) if type(error.obj) is Object else dir(error.obj)
    else:
        names += [*answer.__dict__, *builtins.__dict__]
    name = getattr(error, 'name', None)
    return {'type': type(error).__name__, 'message': str(message)[:200], 'line': line, 'scope': scope, 'name': name, 'names': names}


def range_with_end(*numbers):
    plain_range = range(*numbers)
    return range(plain_range.start, plain_range.stop + (1 if plain_range.step > 0 else -1), plain_range.step)


class NegativeIndex(BaseException):
    """Stands for a negative number. A dictionary takes it as its key, but a list raises it."""

    def __index__(self):
        raise self

    def __hash__(self):
        return hash(self.args[0])

    def __eq__(self, other):
        return other == self.args[0]


# For the changed copies of an answer that repairs.ts makes.
builtins._range_with_end = range_with_end
builtins._watched_index = lambda index: NegativeIndex(index) if type(index) is int and index < 0 else index


class MissingFunction(Exception):
    pass


class NoInput(BaseException):
    """It is no Exception, or a loop that asks until it gets a number would never end."""


def no_input(prompt=''):
    raise NoInput


def load(source, name):
    global function
    try:
        exec(compile(source, FILE, 'exec'), answer.__dict__)
    except (NoInput, SystemExit) as error:
        # A student's own trial, below all the functions, may end there.
        rest = source.split('\n')[error.__traceback__.tb_next.tb_lineno :]
        if name not in answer.__dict__ or any(line.startswith(('def ', 'class ')) for line in rest):
            raise
    function = answer.__dict__.get(name)
    if not callable(function):
        raise MissingFunction(' '.join(key for key, value in answer.__dict__.items() if callable(value)))


# By number: an object that the driver has passed, and its text when last seen.
known = {}


def receive(number, text):
    if not number:
        return loads(text)
    if text:
        value = loads(text)
        if number in known:
            old = known[number][0]
            if type(old) is list:
                old[:] = value
            else:
                old.__dict__.clear()
                old.__dict__.update(value.__dict__)
            value = old
        known[number] = value, text
    return known[number][0]


def call_answer(header, lines):
    if header.forgets:
        known.clear()
    grid_copy.forget()
    builtins.__dict__.update(header.globals.__dict__)
    return function(*map(receive, header.numbers, lines))


def changes(numbers):
    for index, number in enumerate(numbers):
        if number in known:
            value, before = known[number]
            text = dumps(value)
            if text != before:
                known[number] = value, text
                yield index, value


def serve():
    first, *lines = ask(${CHANNELS.request}, '?').split('\n')
    header = loads(first)
    try:
        try:
            result = call_answer(header, lines) if function else load(header.source, header.name)
            # A generator does its work only when it is read.
            response = '{"result":' + dumps(result) + ',"changes":' + dumps(changes(header.numbers)) + '}'
        finally:
            output.finish()
            if plots:
                cross()
    except BaseException as error:
        response = '!' + dumps(describe(error))
    ask(${CHANNELS.response}, response)


function = None
answer = sys.modules['answer'] = type(sys)('answer')
output = sys.stdout = sys.stderr = Output()
sys.stdin = None
builtins.input = no_input
# The real doctest takes seconds to load, and looks in the main module, which an answer is not.
doctest = sys.modules['doctest'] = type(sys)('doctest')
doctest.testmod = doctest.run_docstring_examples = lambda *arguments, **options: None
# An animation has no need to wait between its frames.
time.sleep = lambda seconds: None
_signal.signal(_signal.SIGINT, on_late)
gc.freeze()
ask(${CHANNELS.response}, str(id(serve)))
`;
