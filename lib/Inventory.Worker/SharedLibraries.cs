using System.Reflection;
using System.Runtime.Loader;

namespace Inventory.Worker;

/// <summary>
/// The workbook's .lib, loaded once for all of a worker's notebooks. It answers before the handler of setup.dib,
/// which would load the same files for each notebook, to be compiled to machine code all over again.
/// </summary>
internal sealed class SharedLibraries : AssemblyLoadContext
{
    private readonly string folder;
    private readonly Dictionary<string, Lazy<Assembly>> libraries = new(StringComparer.OrdinalIgnoreCase);
    private NotebookKernel? served;

    public SharedLibraries(string folder)
        : base("shared workbook libraries")
    {
        this.folder = folder;

        // Reading them all at once locks no file, and a rebuild during the run cannot mix two versions.
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.dll") : [];
        foreach (string file in files)
        {
            MemoryStream image = new(File.ReadAllBytes(file));
            libraries[Path.GetFileNameWithoutExtension(file)] = new(() => LoadFromStream(image));
        }

        Default.Resolving += Resolve;
    }

    public void Serve(NotebookKernel? kernel) => served = kernel;

    protected override Assembly? Load(AssemblyName name) => libraries.GetValueOrDefault(name.Name ?? "")?.Value;

    // A notebook that takes its libraries from another folder must get those.
    private Assembly? Resolve(AssemblyLoadContext context, AssemblyName name)
    {
        bool usesFolder = served?.ReferencedFiles().Any(file => Path.GetDirectoryName(file) == folder) ?? false;
        return usesFolder ? Load(name) : null;
    }
}
