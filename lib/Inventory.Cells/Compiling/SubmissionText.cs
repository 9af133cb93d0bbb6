using System.Globalization;
using System.Text;
using Inventory.Cells.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Inventory.Cells.Compiling;

/// <summary>Writes some cells as one script, in which each keeps its lines and columns for the errors.</summary>
/// <param name="parameters">The number of the cell whose variables a reader sets.</param>
/// <param name="shown">The numbers of the cells whose outputs are wanted.</param>
internal sealed class SubmissionText(int parameters, int[] shown)
{
    private static readonly string Host = $"global::{typeof(CellHost).FullName}";

    private readonly StringBuilder script = new();

    /// <summary>The error at its place in a cell of the script.</summary>
    public static CompileError Locate(Diagnostic error, int fallbackCell)
    {
        FileLinePositionSpan place = error.Location.GetMappedLineSpan();
        string message = error.GetMessage(CultureInfo.InvariantCulture);
        int cell = place.HasMappedPath && int.TryParse(place.Path, out int number) ? number : fallbackCell;
        return new(cell, place.StartLinePosition.Line + 1, place.StartLinePosition.Character + 1, message);
    }

    public string Write(IReadOnlyList<ParsedCell> cells)
    {
        script.Clear();
        foreach (ParsedCell cell in cells)
        {
            foreach (UsingDirectiveSyntax directive in cell.Root.Usings)
            {
                Copy(cell, directive.Span);
            }
        }

        foreach (ParsedCell cell in cells)
        {
            WriteCell(cell, isLast: cell == cells[^1]);
        }

        return script.ToString();
    }

    private void WriteCell(ParsedCell cell, bool isLast)
    {
        string isShown = shown.Contains(cell.Number) ? "true" : "false";
        Add($"await {Host}.{nameof(CellHost.BeginAsync)}({cell.Number}, {isShown});");
        foreach (Piece piece in cell.Pieces)
        {
            // The last value of a script is its result, and only there may it be void.
            if (piece.ShownValue is { } value && !isLast)
            {
                Add($"{Host}.{nameof(CellHost.End)}(");
                Copy(cell, value.Span);
                Add(");");
            }
            else
            {
                WritePiece(cell, piece.Syntax);
            }
        }
    }

    // A parameter's default becomes the second branch of "given ? value : default".
    private void WritePiece(ParsedCell cell, MemberDeclarationSyntax piece)
    {
        int next = piece.SpanStart;
        foreach (VariableDeclaratorSyntax variable in ScriptSyntax.Variables(cell.Number == parameters ? [piece] : []))
        {
            string type = ScriptSyntax.TypeOf(variable);
            if (ParameterValue.CanRead(type))
            {
                string name = $"\"{variable.Identifier.ValueText}\"";
                int value = variable.Initializer!.Value.SpanStart;
                Copy(cell, TextSpan.FromBounds(next, value));
                Add($"{Host}.{nameof(CellHost.IsGiven)}({name}) ? {Host}.{nameof(CellHost.Given)}<{type}>({name}) :");
                next = value;
            }
        }

        Copy(cell, TextSpan.FromBounds(next, piece.Span.End));
    }

    private void Copy(ParsedCell cell, TextSpan span)
    {
        SourceText source = cell.Root.SyntaxTree.GetText();
        LinePosition start = source.Lines.GetLinePosition(span.Start);
        Add($"#line {start.Line + 1} \"{cell.Number}\"");
        Add(new string(' ', start.Character) + source.ToString(span));
    }

    private void Add(string line) => script.Append(line).Append('\n');
}
