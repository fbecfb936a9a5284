import type { Task } from './schedule.ts';

/** For each object, the tasks that may still be changing it. */
const tasksOf = /* @__PURE__ */ new WeakMap<object, Task[]>();

/** Notes a task that `destroy` should cancel along with its target, and returns it. */
export function tieTo(target: object, task: Task): Task {
  tasksOf.set(target, [...(tasksOf.get(target) ?? []).filter(({ active }) => active), task]);
  return task;
}

export function cancelTasksOf(target: object): void {
  for (const task of tasksOf.get(target) ?? []) task.cancel();
}
