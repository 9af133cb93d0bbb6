using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive.CSharp;

namespace Inventory.Worker;

/// <summary>
/// What the compiler has read of .NET, the kernel and .lib, kept for all of a worker's notebooks. Each kernel would
/// read and index these files again. Any other file is read afresh, since a notebook may have just built it.
/// </summary>
internal sealed class SharedReferences(string libraries) : MetadataReferenceResolver
{
    private readonly string directory = Environment.CurrentDirectory;
    private readonly string[] fixedFolders =
    [
        libraries,
        Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory),
        Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory()),
    ];

    private readonly ConcurrentDictionary<string, PortableExecutableReference> files = [];
    private readonly ConcurrentDictionary<Mention, ImmutableArray<PortableExecutableReference>> mentioned = [];
    private readonly ConcurrentDictionary<AssemblyIdentity, PortableExecutableReference> dependencies = [];
    private readonly Dictionary<MetadataReference, IAssemblySymbol> indexes = [];
    private ScriptOptions? options;

    public override bool ResolveMissingAssemblies => true;

    private ScriptMetadataResolver Reader => field ??= ScriptMetadataResolver.Default.WithBaseDirectory(directory);

    /// <summary>Makes a new kernel use these references, for as long as its cells stay in this directory.</summary>
    public void Serve(CSharpKernel kernel)
    {
        options ??= OptionsOf(kernel)
            .WithMetadataResolver(this)
            .WithSourceResolver(new SourceFileResolver(searchPaths: [], directory));
        OptionsOf(kernel) = options;
        DirectoryOfOptions(kernel) = directory;
    }

    /// <summary>The compiler finds its index of a file again only while somebody holds on to it.</summary>
    public void KeepIndexes(CSharpKernel kernel)
    {
        if (kernel.ScriptState?.Script.GetCompilation() is not { } compilation)
        {
            return;
        }

        foreach (IAssemblySymbol index in compilation.SourceModule.ReferencedAssemblySymbols)
        {
            if (compilation.GetMetadataReference(index) is { } file && IsFixed(file))
            {
                indexes[file] = index;
            }
        }
    }

    public override ImmutableArray<PortableExecutableReference> ResolveReference(
        string reference, string? baseFilePath, MetadataReferenceProperties properties)
    {
        Mention mention = new(reference, baseFilePath, properties);
        if (mentioned.TryGetValue(mention, out var known))
        {
            return known;
        }

        var found = Reader.ResolveReference(reference, baseFilePath, properties);
        return found is [var only] && IsFixed(only) ? mentioned.GetOrAdd(mention, [Shared(only)]) : found;
    }

    public override PortableExecutableReference? ResolveMissingAssembly(
        MetadataReference definition, AssemblyIdentity referenceIdentity)
    {
        bool isAskedByFixed = IsFixed(definition);
        if (isAskedByFixed && dependencies.TryGetValue(referenceIdentity, out var known))
        {
            return known;
        }

        PortableExecutableReference? found = Reader.ResolveMissingAssembly(definition, referenceIdentity);
        return found is not null && isAskedByFixed ? dependencies.GetOrAdd(referenceIdentity, Shared(found)) : found;
    }

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    // The kernel has no public way to take a resolver. It puts in its own whenever the directory has changed.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_scriptOptions")]
    private static extern ref ScriptOptions OptionsOf(CSharpKernel kernel);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_workingDirectory")]
    private static extern ref string DirectoryOfOptions(CSharpKernel kernel);

    private bool IsFixed(MetadataReference reference) =>
        reference is PortableExecutableReference file && fixedFolders.Contains(Path.GetDirectoryName(file.FilePath));

    // One file may be reached by several names.
    private PortableExecutableReference Shared(PortableExecutableReference file) =>
        files.GetOrAdd(file.FilePath!, file).WithProperties(file.Properties);

    private sealed record Mention(string Reference, string? BaseFilePath, MetadataReferenceProperties Properties);
}
