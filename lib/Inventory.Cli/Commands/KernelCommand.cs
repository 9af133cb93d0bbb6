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

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static Command Create()
    {
        Command command = new("kernel", "Register the pinned C# kernel with Jupyter, on loopback only.");
        command.SetAction(_ => Execute());
        return command;
    }

    private static int Execute()
    {
        if (!TryRestoreKernel())
        {
            return ExitStatus.Failed;
        }

        string path = Path.Combine(JupyterData(), "kernels", KernelName, "kernel.json");
        SafeFile.Write(path, Specification().ToJsonString(Indented) + "\n");
        Console.Error.WriteLine($"Wrote {path}. Start Jupyter in a workbook's folder and open a notebook.");
        return ExitStatus.Done;
    }

    private static bool TryRestoreKernel()
    {
        string[] arguments = ["tool", "restore", "--tool-manifest", WorkbookFolder.BuiltInManifest];
        ProcessStartInfo start = new(Programs.Dotnet, arguments) { RedirectStandardOutput = true };
        using Process restore = Process.Start(start)!;
        string said = restore.StandardOutput.ReadToEnd();
        restore.WaitForExit();
        if (restore.ExitCode != 0)
        {
            Console.Error.WriteLine(
                $"{said}The kernel could not be restored from NuGet; check the connection and run this again.");
        }

        return restore.ExitCode == 0;
    }

    private static JsonObject Specification() => new()
    {
        ["argv"] = new JsonArray(
            Programs.Dotnet, "tool", "run", "dotnet-interactive", "--",
            "jupyter", "--default-kernel", "csharp",
            "--http-local-only", // The stock specification opens an HTTP port on every interface.
            "{connection_file}"),
        ["display_name"] = "C# (inventory workbook)",
        ["language"] = "C#",
        ["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" },
    };

    private static string JupyterData()
    {
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
        {
            return chosen;
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter");
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(home, "Library", "Jupyter");
        }

        string shared = Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share");
        return Path.Combine(shared, "jupyter");
    }

    private static string? Variable(string name)
    {
        string? value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value) ? null : value;
    }
}
