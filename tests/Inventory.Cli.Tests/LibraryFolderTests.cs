using System.Security.Cryptography;
using System.Text;

namespace Inventory.Cli.Tests;

// A workbook runs on its own notebooks/.lib.
public class LibraryFolderTests : Scratch
{
    private const string Models = "notebooks/.lib/Inventory.Models.dll";
    private const string ToolsWord = "negative-binomial";
    private const string OwnWord = "NEGATIVE-BINOMIAL";
    private const string PrintFamilies = "Console.Write(string.Join(' ', Distribution.Families));";

    public LibraryFolderTests()
    {
        Workbook("new", ".").Expect(0);
        WriteNotebook("99", "#!import setup.dib", PrintFamilies);
        WriteNotebook("98", "1 + 1");
    }

    [Theory]
    [InlineData("notebooks/setup.dib")]
    [InlineData("tests/Inventory.Cli.Tests/Support/setup-0.1.0.dib")]
    public void Run_and_reproduce_execute_the_workbooks_libraries_and_say_so(string setup)
    {
        File.Copy(Path.Combine(Shell.Repository, setup), At("notebooks/setup.dib"), overwrite: true);
        AlterModels();
        Assert.Contains("workbook refresh", Run("99").Expect(0).Errors);
        Assert.Contains(OwnWord, Printed("mine.ipynb"));
        Assert.Contains("workbook refresh", Workbook("reproduce", "--only", "99").Expect(0).Errors);
        Assert.Contains(OwnWord, Printed("out/notebooks/99.ipynb"));
    }

    [Fact]
    public void A_notebook_that_references_another_copy_gets_that_one()
    {
        Folders.Copy(At("notebooks/.lib"), At("notebooks/other"));
        AlterModels();
        WriteNotebook(
            "99-other", "#r \"other/Inventory.Models.dll\"", "using Inventory.Models.Demand;", PrintFamilies);
        File.Move(At("notebooks/99.ipynb"), At("notebooks/98.ipynb"), overwrite: true);
        Workbook("reproduce", "--only", "98", "--only", "99", "--jobs", "1").Expect(0);
        Assert.Contains(OwnWord, Printed("out/notebooks/98.ipynb"));
        Assert.Contains(ToolsWord, Printed("out/notebooks/99-other.ipynb"));
    }

    [Fact]
    public void Refresh_restores_the_tools_libraries_and_touches_nothing_else()
    {
        Write("notebooks/.lib/mine/notes.txt", "mine");
        Write("notebooks/setup.dib", Read("notebooks/setup.dib") + "// mine\n");
        string[] before = Digests();
        AlterModels();
        File.Delete(At("notebooks/.lib/Deedle.dll"));

        Workbook("refresh").Expect(0);
        Assert.Equal(before, Digests());
        Assert.DoesNotContain("refresh", Run("98").Expect(0).Errors);
    }

    [Fact]
    public void A_checkout_is_not_told_to_refresh_and_cannot_be()
    {
        Write("lib/Inventory.Workbook/Inventory.Workbook.csproj", "<Project />");
        AlterModels();
        Assert.DoesNotContain("libraries", Run("98").Expect(0).Errors);

        string[] before = Digests();
        Assert.Contains("dotnet build", Workbook("refresh").Expect(2).Errors);
        Assert.Equal(before, Digests());
    }

    [Theory]
    [InlineData("Inventory.Workbook.dll")]
    [InlineData("MathNet.Numerics.dll")]
    public void A_gap_is_filled_only_among_the_tools_own_libraries(string library)
    {
        string path = At($"notebooks/.lib/{library}");
        File.Delete(path);
        Assert.Contains("Filled", Run("98").Expect(0).Errors);
        Assert.True(File.Exists(path));

        File.Delete(path);
        AlterModels();
        Assert.Matches($"lacks {library}.*workbook refresh", Run("98").Expect(2).Errors);
        Assert.False(File.Exists(path));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void A_library_that_is_cut_short_is_named(int bytes)
    {
        File.WriteAllBytes(At(Models), File.ReadAllBytes(At(Models))[..bytes]);
        Assert.Matches("Inventory.Models.dll is damaged.*workbook refresh", Run("98").Expect(2).Errors);
    }

    [Fact]
    public void A_copy_gets_every_library_that_the_build_supplies()
    {
        static IEnumerable<string> Libraries(string root) =>
            Directory.GetFiles(Path.Combine(root, "notebooks", ".lib"), "*.dll").Select(Path.GetFileName).Order();

        Assert.Equal(Libraries(Shell.Repository), Libraries(Folder));
    }

    // Windows locks a file that a process has loaded by its path. This asks the set-up's own loader, as Jupyter does.
    [Fact]
    public void The_set_up_holds_no_library_open()
    {
        WriteNotebook("99", "#!import setup.dib", """
            var models = workbookLibraries.Find(new("Inventory.Models"));
            Console.Write($"{models.GetName().Name} from '{models.Location}'");
            """);
        Run("99").Expect(0);
        Assert.Equal("Inventory.Models from ''", Printed("mine.ipynb"));
    }

    private Finished Run(string notebook) => Workbook("run", $"notebooks/{notebook}.ipynb", "--out", "mine.ipynb");

    // Stands for another build: one word among the library's strings is changed.
    private void AlterModels()
    {
        byte[] image = File.ReadAllBytes(At(Models));
        byte[] word = Encoding.Unicode.GetBytes(ToolsWord);
        for (int at = image.AsSpan().IndexOf(word); at >= 0; at = image.AsSpan().IndexOf(word))
        {
            Encoding.Unicode.GetBytes(OwnWord).CopyTo(image, at);
        }

        File.WriteAllBytes(At(Models), image);
    }

    private string[] Digests() => Folders.Files(Folder)
        .Select(file => $"{file} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))}")
        .Order(StringComparer.Ordinal)
        .ToArray();
}
