using System.Runtime.InteropServices;

namespace Inventory.Cli;

/// <summary>Finds the other programs that the command starts.</summary>
internal static class Programs
{
    /// <summary>The dotnet that this process runs on.</summary>
    public static string Dotnet => Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", Executable("dotnet")));

    public static string? Chromium => Environment.GetEnvironmentVariable("WORKBOOK_CHROMIUM") is { Length: > 0 } chosen
        ? (File.Exists(chosen) ? chosen : null)
        : Find("chromium") ?? Find("chromium-browser") ?? Find("google-chrome") ?? Find("chrome");

    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.Combine(folder, Executable(name)))
        .FirstOrDefault(File.Exists);

    private static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;
}
