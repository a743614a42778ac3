import MDXComponents from "@theme-original/MDXComponents";
import InstallCommands from "../components/InstallCommands.tsx";
import StoredPlot from "../components/StoredPlot.tsx";
import CodeCell from "../notebook/CodeCell.tsx";
import NotebookBar from "../notebook/NotebookBar.tsx";

export default { ...MDXComponents, CodeCell, InstallCommands, NotebookBar, StoredPlot };
