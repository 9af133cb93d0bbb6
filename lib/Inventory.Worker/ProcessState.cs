using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive.Formatting;

namespace Inventory.Worker;

/// <summary>The settings of the whole process that notebooks commonly change, as they were at construction.</summary>
internal sealed class ProcessState
{
    // The event has no public way to list or drop the handlers of others.
    private static readonly FieldInfo? ResolvingField =
        typeof(AssemblyLoadContext).GetField("_resolving", BindingFlags.Instance | BindingFlags.NonPublic);

    private readonly string directory = Environment.CurrentDirectory;
    private readonly IDictionary variables = Environment.GetEnvironmentVariables();
    private readonly CultureInfo? culture = CultureInfo.DefaultThreadCurrentCulture;
    private readonly CultureInfo? language = CultureInfo.DefaultThreadCurrentUICulture;
    private readonly TextReader input = Console.In;
    private readonly TextWriter output = Console.Out;
    private readonly TextWriter error = Console.Error;
    private readonly object? resolvingHandlers = ResolvingField?.GetValue(AssemblyLoadContext.Default);

    /// <summary>Puts them all back. False if one cannot be.</summary>
    public bool TryRestore()
    {
        if (ResolvingField is null || !Directory.Exists(directory))
        {
            return false;
        }

        Environment.CurrentDirectory = directory;
        RestoreVariables();
        CultureInfo.DefaultThreadCurrentCulture = culture;
        CultureInfo.DefaultThreadCurrentUICulture = language;
        Console.SetIn(input);
        Console.SetOut(output);
        Console.SetError(error);
        Formatter.ResetToDefault();
        ResolvingField.SetValue(AssemblyLoadContext.Default, resolvingHandlers);
        return true;
    }

    private void RestoreVariables()
    {
        IDictionary current = Environment.GetEnvironmentVariables();
        foreach (string name in current.Keys.Cast<string>().Union(variables.Keys.Cast<string>()))
        {
            if (!Equals(current[name], variables[name]))
            {
                Environment.SetEnvironmentVariable(name, (string?)variables[name]);
            }
        }
    }
}
