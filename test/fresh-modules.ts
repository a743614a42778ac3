// Runs before each file of unit tests. The files share a process, since starting one takes longer than most tests do.
import { vi } from "vitest";

vi.resetModules();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
vi.restoreAllMocks();
vi.useRealTimers();
