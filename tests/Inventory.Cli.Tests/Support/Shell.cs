using System.Diagnostics;
using System.Text;

namespace Inventory.Cli.Tests;

public sealed record Finished(int Status, string Output, string Errors)
{
    public Finished Expect(int status)
    {
        Assert.True(Status == status, $"Status {Status}, not {status}:\n{Output}\n{Errors}");
        Assert.DoesNotContain("   at ", Errors);
        return this;
    }
}

// Runs the command as a user does, in a process of its own.
internal static class Shell
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static string Command => typeof(Programs).Assembly.Location;

    public static Process Start(
        string folder, string program, IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public static Finished Wait(this Process process)
    {
        using (process)
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(20)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The process hung.");
            }

            return new(process.ExitCode, output.Result, errors.Result);
        }
    }

    public static Finished Workbook(string folder, params string[] arguments) =>
        Start(folder, Programs.Dotnet, [Command, .. arguments]).Wait();

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Workbook.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder));
}
