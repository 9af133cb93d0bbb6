using System.Globalization;
using Inventory.Workbook.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Inventory.Cli.Running;

/// <summary>Rewrites the values in the cell tagged "parameters". A value becomes a literal of the declared type, never code.</summary>
internal static class Parameters
{
    public static void Set(Notebook notebook, string assignment)
    {
        if (assignment.Split('=', 2) is not [var name, var value])
        {
            throw new InputException($"--set is '{assignment}'; write it as name=value.");
        }

        Cell cell = notebook.Cells.FirstOrDefault(cell => cell.Type == "code" && cell.HasTag("parameters"))
            ?? throw new InputException($"{notebook.Name} has no cell tagged 'parameters', so --set has nothing to change.");
        SyntaxNode root = CSharpSyntaxTree.ParseText(cell.Source, new CSharpParseOptions(kind: SourceCodeKind.Script)).GetRoot();
        VariableDeclaratorSyntax[] declared = [.. root.ChildNodes().OfType<FieldDeclarationSyntax>().SelectMany(field => field.Declaration.Variables).Where(variable => variable.Initializer is not null)];
        VariableDeclaratorSyntax chosen = declared.FirstOrDefault(variable => variable.Identifier.ValueText == name.Trim())
            ?? throw new InputException($"{notebook.Name} has no parameter '{name}'; it has {string.Join(", ", declared.Select(variable => variable.Identifier.ValueText))}.");

        ExpressionSyntax old = chosen.Initializer!.Value;
        string type = ((VariableDeclarationSyntax)chosen.Parent!).Type.ToString();
        cell.Source = cell.Source[..old.SpanStart] + Literal(name, type == "var" ? TypeOf(old) : type, value) + cell.Source[old.Span.End..];
    }

    private static string TypeOf(ExpressionSyntax value) => (value is PrefixUnaryExpressionSyntax signed ? signed.Operand : value) is LiteralExpressionSyntax literal
        ? literal.Token.Value switch { double => "double", int => "int", bool => "bool", string => "string", _ => "var" }
        : "var";

    private static string Literal(string name, string type, string value) => type switch
    {
        // The notebook runs in its own folder, where the caller's relative path would lead nowhere.
        "string" when name.Trim().EndsWith("path", StringComparison.OrdinalIgnoreCase) && File.Exists(value) => SymbolDisplay.FormatLiteral(Path.GetFullPath(value), quote: true),
        "string" => SymbolDisplay.FormatLiteral(value, quote: true),
        "bool" when bool.TryParse(value, out bool flag) => flag ? "true" : "false",
        "int" when int.TryParse(value, CultureInfo.InvariantCulture, out int whole) => $"{whole}",
        "ulong" when ulong.TryParse(value, CultureInfo.InvariantCulture, out ulong whole) => $"{whole}",
        "double" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) =>
            $"{number}" is var text && text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0",
        "bool" => throw new InputException($"{name} is '{value}'; give true or false."),
        "int" or "ulong" => throw new InputException($"{name} is '{value}'; give a whole number."),
        "double" => throw new InputException($"{name} is '{value}'; give a finite number, such as 12.5."),
        _ => throw new InputException($"{name} is declared as {type}; --set changes a double, int, ulong, bool or string, so edit the cell instead."),
    };
}
