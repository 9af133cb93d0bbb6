using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Tests;

// Jupyter's kernel loads assemblies differently from the runner's, so only this shows that set-up works there.
public class JupyterTests : Scratch
{
    [TheoryNeeding("jupyter-nbconvert")]
    [MemberData(nameof(NotebookTests.Names), MemberType = typeof(NotebookTests))]
    public void The_notebook_runs_unmodified_in_Jupyter(string name)
    {
        (string, string) home = ("JUPYTER_DATA_DIR", At("jupyter"));
        Shell.Start(Folder, Programs.Dotnet, [Shell.Command, "kernel"], home).Wait().Expect(0);
        Assert.Contains("--http-local-only", Read("jupyter/kernels/inventory-csharp/kernel.json"));

        string[] arguments =
        [
            "--to", "notebook", "--execute",
            "--ExecutePreprocessor.timeout=600", "--ExecutePreprocessor.startup_timeout=240",
            "--output-dir", Folder, $"notebooks/{name}.ipynb",
        ];
        Shell.Start(Shell.Repository, Programs.Find("jupyter-nbconvert"), arguments, home).Wait().Expect(0);

        var executed = Notebook.Load(At(name + ".ipynb"));
        Assert.Contains(executed.Outputs, output => Notebook.Data(output, Mime.Scripts) is not null);
        Assert.Empty(NotebookTests.StaleCells(NotebookTests.Committed(name), executed));
    }
}
