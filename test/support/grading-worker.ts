// Marks answers to `line` in a page's worker.
import { line } from '../../src/classroom/exercises/line.ts';
import { gradeAnswer } from '../../src/classroom/grading/grade-answer.ts';

// With the clock stopped, only the count of its work ends an answer, however busy the machine is.
Date.now = () => 0;

self.onmessage = async ({ data: sources }) => {
  const grades = [];
  try {
    for (const source of sources) grades.push(await gradeAnswer(line, source));
    self.postMessage(grades);
  } catch (error) {
    self.postMessage(String(error));
  }
};
