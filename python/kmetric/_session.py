"""One context of the library, and everything that is made in it."""

import threading
from collections.abc import Callable, Hashable, Iterable
from contextlib import ExitStack, suppress
from ctypes import POINTER, byref, c_int, c_void_p

from ._library import (
    ERROR_ARGUMENT,
    ERROR_INPUT,
    ERROR_LIMIT,
    ERROR_MEMORY,
    STOPPED,
    NoteCallback,
    RawResult,
    library,
)

_EXCEPTIONS: dict[int, type[Exception]] = {
    ERROR_ARGUMENT: ValueError,
    ERROR_INPUT: ValueError,
    ERROR_LIMIT: ValueError,
    ERROR_MEMORY: MemoryError,
    STOPPED: TimeoutError,
}

Edge = tuple[Hashable, Hashable, object]


class Session(ExitStack):
    """Frees it all when its `with` block ends."""

    def __init__(self) -> None:
        super().__init__()
        self.km = library.km_context_new()
        if not self.km:
            raise MemoryError
        self.callback(library.km_context_free, self.km)
        self.notes: list[str] = []
        self.interrupted = False
        self._vertices: dict[Hashable, int] = {}
        self._on_note = NoteCallback(lambda _, note: self.notes.append(_decode(note)))
        library.km_on_note(self.km, self._on_note, None)

    def check(self, code: int) -> None:
        if code:
            raise _EXCEPTIONS.get(code, RuntimeError)(_decode(library.km_message(self.km)))

    def set(self, name: str, value: object) -> None:
        text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
        self.check(library.km_set(self.km, name.encode(), text.encode()))

    def vertex(self, node: Hashable) -> int:
        if node not in self._vertices:
            raise ValueError(f"{node!r} is not a node of the graph")
        return self._vertices[node]

    def problem(self, nodes: Iterable[Hashable], edges: Iterable[Edge]) -> c_void_p:
        builder, graph, problem = c_void_p(), c_void_p(), c_void_p()
        self.check(library.km_builder_new(self.km, byref(builder)))
        try:
            self._fill(builder, nodes, edges)
        except BaseException:
            library.km_builder_free(builder)
            raise
        self.callback(library.km_graph_free, graph)
        self.check(library.km_builder_finish(builder, byref(graph)))
        self.callback(library.km_problem_free, problem)
        self.check(library.km_problem_new(self.km, graph, byref(problem)))
        return problem

    def _fill(self, builder: c_void_p, nodes: Iterable[Hashable], edges: Iterable[Edge]) -> None:
        vertex = c_int()
        for index, node in enumerate(nodes):
            name = f"{index}: {node!a:.60}"  # different nodes may print alike
            self.check(library.km_builder_vertex(builder, name.encode(), byref(vertex)))
            self._vertices[node] = vertex.value
        for u, v, length in edges:
            text = None if length is None else str(length).encode()
            self.check(library.km_builder_edge(builder, self.vertex(u), self.vertex(v), text))

    def solve(self, problem: c_void_p, k: int) -> RawResult:
        if c_int(k).value != k:
            raise ValueError(f"k = {k} is out of range")
        result = POINTER(RawResult)()
        self.callback(library.km_result_free, result)
        code = self._stoppably(lambda: library.km_solve(self.km, problem, k, byref(result)))
        if code and self.interrupted:
            raise KeyboardInterrupt
        self.check(code)
        return result.contents

    def _stoppably(self, call: Callable[[], int]) -> int:
        """Python sees Ctrl-C only between bytecodes, so the library runs on another thread. This
        never returns before that thread does, since its memory is about to be freed."""
        codes: list[int] = []
        done = threading.Event()

        def work() -> None:
            try:
                codes.append(call())
            finally:
                done.set()

        threading.Thread(target=work).start()
        try:
            while not done.wait(0.1):  # a signal that lands on another thread wakes no wait
                pass
        except KeyboardInterrupt:
            self.interrupted = True
        finally:
            library.km_stop(self.km)
            while not done.is_set():
                with suppress(KeyboardInterrupt):
                    done.wait()
        return codes[0]


def _decode(text: bytes) -> str:
    return text.decode(errors="replace")
