import { BaseSequencer, type TestSpecification } from 'vitest/node';

const installs = ({ moduleId }: TestSpecification): boolean => /test\/package\/(git|tarball)\./.test(moduleId);

/** The tests that install the package take a minute each. Started last, they would leave the other cores idle. */
export class InstallsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return [...sorted.filter(installs), ...sorted.filter((file) => !installs(file))];
  }
}
