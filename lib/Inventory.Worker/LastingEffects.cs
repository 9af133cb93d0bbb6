using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Inventory.Worker;

/// <summary>
/// Tells from a notebook's compiled code whether it may have changed something that <see cref="ProcessState"/>
/// does not put back, such as a default of Plotly.NET. A false alarm costs only the start of another worker.
/// </summary>
internal sealed class LastingEffects : IDisposable
{
    private const string CompilerHelpers = "System.Runtime.CompilerServices.";
    private const string Delay = "System.Threading.Tasks.Task.Delay";

    // Any use of these can outlive the notebook. A waiting timer holds no thread for BackgroundWork to find.
    private static readonly HashSet<string> ProcessWideTypes =
    [
        "System.AppDomain",
        "System.Diagnostics.Process",
        "System.Diagnostics.Trace",
        "System.IO.FileSystemWatcher",
        "System.Runtime.InteropServices.PosixSignalRegistration",
        "System.Threading.CancellationTokenSource",
        "System.Threading.PeriodicTimer",
        "System.Threading.Thread",
        "System.Threading.ThreadPool",
        "System.Threading.Timer",
        "System.Timers.Timer",
    ];

    // These change only their arguments, files, or what ProcessState restores.
    private static readonly HashSet<string> HarmlessTypes =
    [
        "Microsoft.DotNet.Interactive.Formatting.Formatter",
        "System.Array",
        "System.Globalization.CultureInfo",
        "System.IO.Directory",
        "System.IO.File",
        "System.MemoryExtensions",
        "System.Runtime.InteropServices.CollectionsMarshal",
        "System.Threading.Monitor",
    ];

    private static readonly HashSet<string> HarmlessMethods =
    [
        "System.Console.SetError",
        "System.Console.SetIn",
        "System.Console.SetOut",
        "System.Console.Write",
        "System.Console.WriteLine",
        "System.Environment.SetEnvironmentVariable",
        "System.Environment.set_CurrentDirectory",
    ];

    private readonly ConcurrentQueue<Assembly> loaded = [];
    private readonly SharedLibraries libraries;

    /// <summary>Starts to collect the assemblies that the notebook loads. Each cell is one.</summary>
    public LastingEffects(SharedLibraries libraries)
    {
        this.libraries = libraries;
        AppDomain.CurrentDomain.AssemblyLoad += Collect;
    }

    public bool ArePossible() => loaded.Any(MayLeaveEffects);

    public void Dispose() => AppDomain.CurrentDomain.AssemblyLoad -= Collect;

    private void Collect(object? sender, AssemblyLoadEventArgs load) => loaded.Enqueue(load.LoadedAssembly);

    private bool MayLeaveEffects(Assembly assembly)
    {
        AssemblyLoadContext? context = AssemblyLoadContext.GetLoadContext(assembly);
        if (assembly.IsDynamic || context == libraries)
        {
            return false;
        }

        // Whatever enters the default context stays, and would stand in for the next notebook's own version.
        return context == AssemblyLoadContext.Default ? !BelongsToWorker(assembly) : CallsForEffect(assembly);
    }

    private static bool BelongsToWorker(Assembly assembly) =>
        assembly.Location.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal)
        || assembly.Location.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal);

    private static unsafe bool CallsForEffect(Assembly assembly)
    {
        if (!assembly.TryGetRawMetadata(out byte* start, out int length))
        {
            return true;
        }

        MetadataReader metadata = new(start, length);
        return metadata.MemberReferences.Any(member => IsSuspect(metadata, metadata.GetMemberReference(member)));
    }

    private static bool IsSuspect(MetadataReader metadata, MemberReference member)
    {
        string type = TypeName(metadata, member.Parent);
        string method = $"{type}.{metadata.GetString(member.Name)}";
        if (ProcessWideTypes.Contains(type) || method == Delay)
        {
            return true;
        }

        bool isHarmless = HarmlessTypes.Contains(type)
            || HarmlessMethods.Contains(method)
            || type.StartsWith(CompilerHelpers, StringComparison.Ordinal);
        return !isHarmless && IsStaticVoid(metadata, member);
    }

    // A static method that returns nothing, as every static setter does, is called only for its effect.
    private static bool IsStaticVoid(MetadataReader metadata, MemberReference member)
    {
        BlobReader signature = metadata.GetBlobReader(member.Signature);
        SignatureHeader header = signature.ReadSignatureHeader();
        if (header.Kind != SignatureKind.Method || header.IsInstance)
        {
            return false;
        }

        // The counts of type parameters and of parameters come before the return type.
        if (header.IsGeneric)
        {
            signature.ReadCompressedInteger();
        }

        signature.ReadCompressedInteger();
        return signature.ReadSignatureTypeCode() == SignatureTypeCode.Void;
    }

    /// <summary>Empty for a constructed type, such as a list of numbers.</summary>
    private static string TypeName(MetadataReader metadata, EntityHandle handle)
    {
        if (handle.Kind != HandleKind.TypeReference)
        {
            return "";
        }

        TypeReference type = metadata.GetTypeReference((TypeReferenceHandle)handle);
        return $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}";
    }
}
