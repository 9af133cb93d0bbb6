using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

internal static class KernelCommand
{
    // Not the stock name, so that a user's own .NET kernel is left alone.
    public const string KernelName = "inventory-csharp";

    public static Command Create()
    {
        Command command = new("kernel", "Register the pinned C# kernel with Jupyter, on loopback only.");
        command.SetAction(_ => Execute());
        return command;
    }

    private static int Execute()
    {
        using Process restore = Process.Start(new ProcessStartInfo(Programs.Dotnet, ["tool", "restore", "--tool-manifest", Path.Combine(WorkbookFolder.BuiltIn, "dotnet-tools.json")])
        {
            RedirectStandardOutput = true,
        })!;
        string said = restore.StandardOutput.ReadToEnd();
        restore.WaitForExit();
        if (restore.ExitCode != 0)
        {
            Console.Error.WriteLine($"{said}The kernel could not be restored from NuGet; check the connection and run this again.");
            return ExitStatus.Failed;
        }

        // The stock kernel specification opens an HTTP port on every interface.
        JsonObject specification = new()
        {
            ["argv"] = new JsonArray(Programs.Dotnet, "tool", "run", "dotnet-interactive", "--", "jupyter", "--default-kernel", "csharp", "--http-local-only", "{connection_file}"),
            ["display_name"] = "C# (inventory workbook)",
            ["language"] = "C#",
            ["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" },
        };
        string path = Path.Combine(JupyterData(), "kernels", KernelName, "kernel.json");
        SafeFile.Write(path, specification.ToJsonString(new JsonSerializerOptions { WriteIndented = true }) + "\n");
        Console.Error.WriteLine($"Wrote {path}. Start Jupyter in a workbook's folder and open a notebook.");
        return ExitStatus.Done;
    }

    private static string JupyterData()
    {
        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Variable("JUPYTER_DATA_DIR")
            ?? (OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter"));
    }
}
