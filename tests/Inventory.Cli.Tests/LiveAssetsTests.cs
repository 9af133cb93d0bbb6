using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Inventory.Cells.Running;
using Inventory.Cli.Live;
using Inventory.Cli.Running;

namespace Inventory.Cli.Tests;

public class LiveAssetsTests : Scratch
{
    private const string ProgramFile = "site/assets/live/programs/mine.js";
    private const string Parameters = "double x = 1; // parameters";

    public LiveAssetsTests() => new LibraryFolder(At("notebooks")).Refresh();

    [Fact]
    public void The_usings_are_those_of_the_workbooks_own_set_up_file()
    {
        Write("notebooks/setup.dib", """
            #!csharp
            using System.Numerics;
            var secret = 1;
            #!csharp
            using static System.Math;
            """);
        Assert.Null(WriteProgram("#!import setup.dib", Parameters, "#!time\nnew Complex(Sqrt(x), 0)"));
        Assert.DoesNotContain("secret", Read(ProgramFile));
        Assert.Contains("Complex", WriteProgram(Parameters, "new Complex(x, 0)"));
    }

    [Fact]
    public void A_page_carries_the_default_of_a_file_parameter_and_no_other_file()
    {
        Write("data/sales.csv", "sold");
        Write("data/wages.csv", "paid");
        Assert.Null(WriteProgram("""
            // parameters
            string path = "../data/sales.csv"; // [file]
            string other = "../data/wages.csv";
            string absent = ""; // [file]
            """));
        string json = Read(ProgramFile).Split('=', 2)[1].TrimEnd('\n', ';');
        var (path, content) = Assert.Single(JsonSerializer.Deserialize<PageProgram>(json, JsonSerializerOptions.Web).Files);
        Assert.Equal(("../data/sales.csv", "sold"), (path, Encoding.UTF8.GetString(content)));
    }

    [Fact]
    public void A_file_too_large_to_carry_leaves_the_page_static()
    {
        using (FileStream large = File.Create(At("notebooks/large.csv")))
        {
            large.SetLength(50_000_001);
        }

        Assert.StartsWith("large.csv is over", WriteProgram("string path = \"large.csv\"; // parameters [file]"));
    }

    [Theory]
    [InlineData("no cell tagged 'parameters'", "1 + 1")]
    [InlineData("Cell 2 does not compile for a browser. Line 2", Parameters, "\nHTML(\"<b>\" + x)")]
    public void A_static_page_gives_its_reason_and_loses_its_earlier_program(string reason, params string[] cells)
    {
        Assert.Null(WriteProgram(Parameters, "x"));
        Assert.Contains(reason, WriteProgram(cells));
        Assert.False(File.Exists(At(ProgramFile)));
    }

    [Fact]
    public void A_notebook_that_failed_stays_static()
    {
        WriteNotebook("mine", Parameters, "x");
        NotebookRun run = new(Notebook.Load(At("notebooks/mine.ipynb")), "cell 2: it broke", TimeSpan.Zero);
        Assert.Contains("did not run to its end", LiveAssets.WriteProgram(run, At("site")));
    }

    [Fact]
    public void A_notebook_that_ran_on_other_libraries_stays_static()
    {
        File.AppendAllText(At("notebooks/.lib/Inventory.Models.dll"), "another version");
        Assert.Contains("workbook refresh", WriteProgram(Parameters, "x"));
    }

    [Fact]
    public void A_notebook_that_a_browser_cannot_run_does_not_fail_the_command()
    {
        Write("notebooks/setup.dib", "");
        WriteNotebook("mine", Parameters, "HTML(\"<b>\" + x)");
        Workbook("reproduce", "--out", "site").Expect(0);
        Assert.Contains("<b>1", Read("site/mine.html"));
        Assert.False(File.Exists(At(ProgramFile)));
    }

    [Fact]
    public void The_site_carries_the_commands_own_libraries_and_no_path_of_their_build()
    {
        LiveAssets.WriteRuntime(At("site"));
        string base64 = Regex.Match(Read("site/assets/live/workbook.js"), "base64: \"(.*)\"").Groups[1].Value;
        using GZipStream pack = new(new MemoryStream(Convert.FromBase64String(base64)), CompressionMode.Decompress);
        using MemoryStream unpacked = new();
        pack.CopyTo(unpacked);
        byte[] files = unpacked.ToArray();

        Assert.NotEqual(-1, files.AsSpan().IndexOf(File.ReadAllBytes(At("notebooks/.lib/Inventory.Models.dll"))));
        Assert.Equal(-1, files.AsSpan().IndexOf(Encoding.UTF8.GetBytes(Path.Combine(Shell.Repository, "lib"))));
    }

    private string WriteProgram(params string[] cells)
    {
        WriteNotebook("mine", cells);
        return LiveAssets.WriteProgram(new(Notebook.Load(At("notebooks/mine.ipynb")), null, TimeSpan.Zero), At("site"));
    }
}
