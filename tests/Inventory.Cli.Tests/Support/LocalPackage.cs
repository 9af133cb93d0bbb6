using System.IO.Compression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Inventory.Cli.Tests;

// A small library for a cell to reference.
internal static class LocalPackage
{
    private static byte[] Compile(string name, string source)
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        var references = new[] { "System.Private.CoreLib.dll", "System.Runtime.dll" }
            .Select(file => MetadataReference.CreateFromFile(Path.Combine(runtime, file)));
        CSharpCompilationOptions library = new(OutputKind.DynamicallyLinkedLibrary);
        using MemoryStream image = new();
        var result = CSharpCompilation.Create(name, [CSharpSyntaxTree.ParseText(source)], references, library)
            .Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    // Version 1.0.0, in a folder that serves as a NuGet source.
    public static void Write(string feed, string name, string source)
    {
        Directory.CreateDirectory(feed);
        using ZipArchive package = ZipFile.Open(Path.Combine(feed, $"{name}.1.0.0.nupkg"), ZipArchiveMode.Create);
        using (StreamWriter manifest = new(package.CreateEntry($"{name}.nuspec").Open()))
        {
            manifest.Write(
                $"<package><metadata><id>{name}</id><version>1.0.0</version>"
                + "<authors>Tests</authors><description>A sample.</description></metadata></package>");
        }

        using Stream library = package.CreateEntry($"lib/net10.0/{name}.dll").Open();
        library.Write(Compile(name, source));
    }
}
