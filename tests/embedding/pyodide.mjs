// node pyodide.mjs FOLDER CODE: runs CODE in Pyodide, with the packages unpacked in FOLDER.
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
pyodide.FS.mkdir("/packages");
pyodide.FS.mount(pyodide.FS.filesystems.NODEFS, { root: process.argv[2] }, "/packages");
pyodide.runPython("import sys; sys.path.insert(0, '/packages')");
pyodide.runPython(process.argv[3]);
