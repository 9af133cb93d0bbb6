namespace Inventory.Cli.Tests;

// A page starts with the common libraries alone, and a what-if may use any.
public class LiveLibraryTests : Scratch
{
    private const string Parameters = "int count = 1; // parameters [1 to 9]";

    // Each writes the count plus one between brackets.
    private static readonly Dictionary<string, (string Code, string[] LatePacks)> WhatIfs = new()
    {
        ["common"] = ("$\"[{count + 1}]\"", []),
        ["named"] = ("$\"[{new System.Xml.Linq.XElement(\"a\", count + 1).Value}]\"", ["extra"]),
        ["rarest"] = ("System.Text.Json.JsonSerializer.Serialize(new[] { count + 1 })", ["extra", "compiler"]),
        ["unforeseen"] = (
            """
            var type = Type.GetType("System.Xml.XmlConvert, System.Private.Xml", throwOnError: true);
            $"[{type.GetMethod("ToString", [typeof(int)]).Invoke(null, [count + 1])}]"
            """,
            ["extra", "compiler"]),
    };

    [FactNeeding("chromium")]
    public async Task A_what_if_gets_whatever_library_it_needs_and_no_other()
    {
        Write("notebooks/setup.dib", "#!csharp\n");
        foreach (var (name, whatIf) in WhatIfs)
        {
            WriteNotebook(name, Parameters, whatIf.Code);
        }

        Workbook("reproduce", "--out", "site", "--jobs", "1").Expect(0);
        foreach (var (name, whatIf) in WhatIfs)
        {
            await using LiveVisit visit = new();
            await visit.OpenAsync(new Uri(At($"site/{name}.html")).AbsoluteUri);
            await visit.TypeAsync("count", "4");
            Assert.Equal("[5]", await visit.TextAsync(".live-outputs:not(.stale) pre"));
            Assert.Equal(whatIf.LatePacks, visit.LatePacks);
        }
    }
}
