using System.Runtime.InteropServices;

namespace Inventory.Cli;

/// <summary>Finds the other programs that the command starts.</summary>
internal static class Programs
{
    public const string ChromiumVariable = "WORKBOOK_CHROMIUM";

    private static readonly string[] BrowserCommands =
        ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge", "msedge"];

    /// <summary>The dotnet that this process runs on.</summary>
    public static string Dotnet
    {
        get
        {
            // The runtime is in shared/Microsoft.NETCore.App/VERSION, below the folder of dotnet.
            string runtime = RuntimeEnvironment.GetRuntimeDirectory();
            return Path.GetFullPath(Path.Combine(runtime, "..", "..", "..", Executable("dotnet")));
        }
    }

    /// <summary>The browser that the user has named, whether or not it exists.</summary>
    public static string? ChosenChromium => Variable(ChromiumVariable);

    /// <summary>Chromium, Chrome or Edge: the one chosen, else one on the path, else one in its usual place.</summary>
    public static string? Chromium
    {
        get
        {
            IEnumerable<string> candidates = ChosenChromium is { } chosen
                ? [chosen]
                : BrowserCommands.SelectMany(OnPath).Concat(InstalledBrowsers());
            return candidates.FirstOrDefault(File.Exists);
        }
    }

    public static string? Find(string name) => OnPath(name).FirstOrDefault(File.Exists);

    private static IEnumerable<string> OnPath(string name)
    {
        string[] folders = (Variable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder, Executable(name)));
    }

    // Neither Windows nor macOS puts a browser on the path.
    private static IEnumerable<string> InstalledBrowsers()
    {
        if (OperatingSystem.IsWindows())
        {
            string?[] folders = [Variable("ProgramFiles"), Variable("ProgramFiles(x86)"), Variable("LOCALAPPDATA")];
            string[] browsers =
            [
                @"Chromium\Application\chrome.exe",
                @"Google\Chrome\Application\chrome.exe",
                @"Microsoft\Edge\Application\msedge.exe",
            ];
            return from browser in browsers
                   from folder in folders.OfType<string>()
                   select Path.Combine(folder, browser);
        }

        if (OperatingSystem.IsMacOS())
        {
            string[] folders = ["/", Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)];
            string[] browsers = ["Chromium", "Google Chrome", "Microsoft Edge"];
            return from browser in browsers
                   from folder in folders
                   select Path.Combine(folder, "Applications", $"{browser}.app", "Contents", "MacOS", browser);
        }

        return [];
    }

    private static string? Variable(string name)
    {
        string? value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value) ? null : value;
    }

    private static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;
}
