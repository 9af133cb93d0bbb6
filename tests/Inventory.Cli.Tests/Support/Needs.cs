namespace Inventory.Cli.Tests;

// Skips, with the reason, a test whose program is missing. In CI none may be, so the test runs and fails.
internal static class Needs
{
    public static string Reason(string program)
    {
        bool missing = program switch
        {
            "chromium" => Programs.Chromium is null,
            "npm" => !Site.Assets.CarriesKatex,
            _ => Programs.Find(program) is null,
        };
        bool maySkip = Environment.GetEnvironmentVariable("WORKBOOK_SKIP_NOTHING") is null;
        return missing && maySkip ? $"{program} is not installed; .ci/run installs it." : null;
    }
}

public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] programs) =>
        Skip = programs.Select(Needs.Reason).FirstOrDefault(reason => reason is not null);
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] programs) =>
        Skip = programs.Select(Needs.Reason).FirstOrDefault(reason => reason is not null);
}
