using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;
using Diagnostic = Microsoft.DotNet.Interactive.Diagnostic;

namespace Inventory.Worker;

/// <summary>The .NET Interactive kernel of one notebook.</summary>
internal sealed class NotebookKernel : IDisposable
{
    private readonly CSharpKernel csharp = new();
    private readonly List<string> errors = [];
    private readonly CompositeKernel kernel;
    private readonly IDisposable subscription;
    private readonly Action<JsonObject> show;
    private readonly SharedReferences references;

    /// <param name="show">Takes each output, in Jupyter's format, with every text as one string.</param>
    /// <param name="references">What earlier kernels have read.</param>
    public NotebookKernel(Action<JsonObject> show, SharedReferences references)
    {
        this.show = show;
        this.references = references;
        references.Serve(csharp);
        csharp.UseKernelHelpers().UseNugetDirective(ReferencePackages);
        kernel = new CompositeKernel { csharp }.UseImportMagicCommand();
        kernel.DefaultKernelName = csharp.Name;

        // #!import reports success even when the imported code fails, so listen to every event.
        subscription = kernel.KernelEvents.Subscribe(Handle);
    }

    /// <summary>Runs a cell. Returns why it failed; empty if it did not.</summary>
    public async Task<string> ExecuteAsync(string code)
    {
        errors.Clear();
        await kernel.SendAsync(new SubmitCode(code));
        return string.Join('\n', errors.Distinct());
    }

    /// <summary>The files that the code run so far has named with #r.</summary>
    public IEnumerable<string> ReferencedFiles()
    {
        for (Script? script = csharp.ScriptState?.Script; script is not null; script = script.Previous)
        {
            foreach (var reference in script.GetCompilation().DirectiveReferences.OfType<PortableExecutableReference>())
            {
                yield return reference.FilePath ?? "";
            }
        }
    }

    public void Dispose()
    {
        references.KeepIndexes(csharp);
        subscription.Dispose();
        kernel.Dispose();
    }

    private static Task ReferencePackages(CSharpKernel target, IReadOnlyList<ResolvedPackageReference> packages)
    {
        target.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }

    private void Handle(KernelEvent happened)
    {
        switch (happened)
        {
            case DiagnosticsProduced found:
                errors.AddRange(found.Diagnostics.Where(IsError).Select(Describe));
                break;
            case CommandFailed failed:
                KeepIfFirst(Describe(failed));
                break;
            case ErrorProduced error:
                KeepIfFirst(error.Message);
                break;
            case StandardOutputValueProduced text:
                show(Stream("stdout", text));
                break;
            case StandardErrorValueProduced text:
                show(Stream("stderr", text));
                break;
            case DisplayEvent shown when !IsRestoreProgress(shown):
                show(Display(shown));
                break;
        }
    }

    // Later events repeat the first cause in other words.
    private void KeepIfFirst(string error)
    {
        if (errors.Count == 0)
        {
            errors.Add(error);
        }
    }

    // An animation, whose number of frames depends on the network.
    private static bool IsRestoreProgress(DisplayEvent shown) => shown.Value is InstallPackagesMessage;

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string Describe(Diagnostic error) =>
        $"line {error.LinePositionSpan.Start.Line + 1}: error {error.Code}: {error.Message}";

    private static string Describe(CommandFailed failed) => failed.Exception?.GetBaseException() switch
    {
        null => failed.Message,
        OutOfMemoryException => "it ran out of memory; free some, or run fewer notebooks at once with --jobs",
        Exception cause => $"{cause.GetType().Name}: {cause.Message}",
    };

    private static JsonObject Stream(string name, DisplayEvent text) => new()
    {
        ["name"] = name,
        ["output_type"] = "stream",
        ["text"] = string.Concat(text.FormattedValues.Select(value => value.Value)),
    };

    private static JsonObject Display(DisplayEvent shown)
    {
        JsonObject data = [];
        foreach (var value in shown.FormattedValues)
        {
            data[value.MimeType] = value.Value;
        }

        return new()
        {
            ["data"] = data,
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };
    }
}
