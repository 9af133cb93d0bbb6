using System.Diagnostics;
using Inventory.Cli.Site;
using Inventory.Workbook.Display;
using Inventory.Workbook.Figures;

namespace Inventory.Cli.Tests;

// However the browser fails, the user gets a message, and neither a process nor a profile stays behind.
public class BrowserTests : Scratch
{
    private static readonly string FigureHtml =
        ((IOutput)Figure.Of("A line.", new Plot("x", "y").Curve("y", [0, 1], x => x))).Render(Mime.Html);

    [TheoryNeeding("bash")]
    [InlineData("echo 'libnss3.so is missing' >&2; exit 127", "It ended as it started. libnss3.so is missing")]
    [InlineData("kill -KILL $$", "It ended as it started")]
    [InlineData("echo 'DevTools listening on nonsense' >&2; exec sleep 600", "failed")]
    [InlineData("exec sleep 600", "It gave no answer in 5 s")]
    public async Task A_browser_that_does_not_start_is_named(string script, string cause)
    {
        await using (Browser browser = new() { Executable = Script(script), Patience = TimeSpan.FromSeconds(5) })
        {
            Assert.Contains(cause, await FailureAsync(browser));
        }

        AssertNothingIsLeft();
    }

    [Fact]
    public async Task A_file_that_is_no_program_is_named()
    {
        Write("browser", "text");
        await using Browser browser = new() { Executable = At("browser") };
        await FailureAsync(browser);
    }

    [TheoryNeeding("bash", "chromium")]
    [InlineData("KILL")]
    [InlineData("STOP")]
    public async Task A_browser_that_dies_or_hangs_between_figures_is_named(string signal)
    {
        await using (Browser browser = new() { Executable = Script($"exec '{Programs.Chromium}' \"$@\"") })
        {
            Assert.StartsWith("iVBOR", await browser.PictureAsync(FigureHtml));
            Shell.Start(Folder, "bash", ["-c", $"kill -{signal} $(cat pid)"]).Wait().Expect(0);
            browser.Patience = TimeSpan.FromSeconds(2);
            await FailureAsync(browser);
        }

        AssertNothingIsLeft();
    }

    [FactNeeding("bash")]
    public void An_update_without_a_browser_leaves_the_notebook()
    {
        Workbook("new", ".").Expect(0);
        WriteNotebook("99-mine", "#!import setup.dib", """Figure.Of("A dot.", new Plot("x", "y").Mark("", 0, 0))""");
        string before = Read("notebooks/99-mine.ipynb");
        string[] arguments = [Shell.Command, "reproduce", "--only", "99", "--update"];
        Finished run = Shell.Start(Folder, Programs.Dotnet, arguments, ("WORKBOOK_CHROMIUM", Script("exit 1"))).Wait();
        Assert.Contains($"99-mine.ipynb as it was. The browser {At("browser")} failed.", run.Expect(2).Errors);
        Assert.Equal(before, Read("notebooks/99-mine.ipynb"));
        AssertNothingIsLeft();
    }

    private async Task<string> FailureAsync(Browser browser)
    {
        IOException error = await Assert.ThrowsAsync<IOException>(() => browser.PictureAsync(FigureHtml));
        Assert.Contains(At("browser"), error.Message);
        Assert.Contains("set WORKBOOK_CHROMIUM", error.Message);
        return error.Message;
    }

    // A stand-in for the browser, which notes its process and its profile before it runs these commands.
    private string Script(string commands)
    {
        Write("browser", $$"""
            #!/usr/bin/env bash
            echo $$ > '{{At("pid")}}'
            echo "${1#--user-data-dir=}" > '{{At("profile")}}'
            {{commands}}

            """);
        Shell.Start(Folder, "chmod", ["+x", "browser"]).Wait().Expect(0);
        return At("browser");
    }

    private bool IsRunning() => Process.GetProcesses().Any(process => $"{process.Id}" == Read("pid").Trim());

    private void AssertNothingIsLeft()
    {
        Assert.False(IsRunning());
        Assert.Contains("workbook-browser-", Read("profile"));
        Assert.False(Directory.Exists(Read("profile").Trim()));
    }
}
