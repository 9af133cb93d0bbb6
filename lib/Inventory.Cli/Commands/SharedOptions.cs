using System.CommandLine;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Commands;

/// <summary>Options that more than one command takes.</summary>
internal static class SharedOptions
{
    private static readonly Option<string> Encoding = new("--encoding") { Description = "The file's text encoding, such as windows-1252. Default: detected." };
    private static readonly Option<string> Delimiter = new("--delimiter") { Description = "The character between fields, or 'tab'. Default: detected." };
    private static readonly Option<string> DecimalMark = new("--decimal") { Description = "The decimal mark: point or comma. Default: detected." };
    private static readonly Option<string> Sheet = new("--sheet") { Description = "The worksheet of an Excel file. Default: the longest.", HelpName = "name" };

    public static Option<double> Timeout { get; } = new("--timeout") { Description = "The most seconds that one cell may run.", HelpName = "seconds", DefaultValueFactory = _ => 300 };

    public static Option<string> CsvOut { get; } = new("--out") { Description = "The CSV file to write. Default: standard output.", HelpName = "file" };

    public static TimeSpan CellLimit(ParseResult call) => call.GetValue(Timeout) is var seconds && seconds is > 0 and <= 1e6
        ? TimeSpan.FromSeconds(seconds)
        : throw new InputException($"--timeout is {seconds}; give seconds above 0 and at most 1000000.");

    public static Command WithReadOptions(this Command command)
    {
        command.Add(Encoding);
        command.Add(Delimiter);
        command.Add(DecimalMark);
        command.Add(Sheet);
        return command;
    }

    public static ReadOptions Reading(ParseResult call) => new()
    {
        Encoding = call.GetValue(Encoding),
        Sheet = call.GetValue(Sheet),
        Delimiter = call.GetValue(Delimiter) switch
        {
            null => null,
            "tab" or "\\t" => '\t',
            [not ('"' or '\n' or '\r' or ' ') and var one] => one,
            var other => throw new InputException($"--delimiter is '{other}'; give one character, such as ';', or 'tab'."),
        },
        DecimalMark = call.GetValue(DecimalMark) switch
        {
            null => null,
            "point" or "." => '.',
            "comma" or "," => ',',
            var other => throw new InputException($"--decimal is '{other}'; give point or comma."),
        },
    };

    /// <summary>Refuses an empty path, which a shell produces from an unset variable.</summary>
    public static string? NotEmpty(string? path, string name) =>
        path is not null && string.IsNullOrWhiteSpace(path) ? throw new InputException($"{name} is empty; give a path.") : path;

    /// <summary>Refuses to write over an input.</summary>
    public static string? Output(string? path, string option, params string?[] inputs)
    {
        static string Real(string path) => File.Exists(path) && File.ResolveLinkTarget(path, returnFinalTarget: true) is { } target ? target.FullName : Path.GetFullPath(path);
        return NotEmpty(path, option) is not null && inputs.Any(input => !string.IsNullOrWhiteSpace(input) && Real(input) == Real(path!))
            ? throw new InputException($"{option} is {path}, which this call also uses for something else; choose another name, so that nothing is lost.")
            : path;
    }

    public static void WriteResult(string? path, Action<TextWriter> write)
    {
        if (path is not null)
        {
            SafeFile.Write(path, write);
            return;
        }

        using StreamWriter console = new(Console.OpenStandardOutput(), bufferSize: 1 << 16);
        write(console);
    }
}
